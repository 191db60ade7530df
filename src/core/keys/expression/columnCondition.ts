import { kindAt, valueAt, type Column } from '../../model/column';
import type { Field } from '../../model/field';
import { Kind, NULL, type Value } from '../../model/value';
import type { ColumnScope } from './byColumns';
import { compileExpression } from './compile';
import type { FieldColumn } from './fieldColumn';
import { Survey, type Access, type ItemContext } from './survey';

/** A run of an expression in which every field is the same column, and an item is one of its cells. */
class ColumnSurvey extends Survey {
  constructor(private readonly field: FieldColumn) {
    super();
  }

  override get hasDecimalCommas(): boolean {
    return this.field.cells().decimalHint?.mark === 'comma';
  }

  override columnOf(): FieldColumn {
    return this.field;
  }

  override fieldOf(_field: Field, { item }: ItemContext): Value {
    return item;
  }

  override scopeFor(accesses: ReadonlyMap<object, Access>): ColumnScope {
    return { ...super.scopeFor(accesses), length: this.field.cells().length };
  }
}

/** Whether a condition holds for the cell at a position. */
interface ColumnCondition {
  /** Answers without evaluating the cell, and gives undefined if that is not possible. */
  glance(position: number): boolean | undefined;
  holds(position: number): boolean;
}

function cellAt(column: Column, position: number): Value {
  return kindAt(column, position) <= Kind.Null ? NULL : valueAt(column, position);
}

/** Prepares to try conditions on a column without its list. Any field that a condition names stands for the column. */
export function conditionsOn(field: FieldColumn): (source: string) => ColumnCondition {
  const survey = new ColumnSurvey(field);
  return (source) => {
    const expression = compileExpression(source);
    const known = expression.evaluateAll(survey);
    return {
      glance(position) {
        const truth = known?.(position);
        return truth && truth.text === 'true';
      },
      holds: (index) => expression.isTrue({ item: cellAt(field.cells(), index), index, survey }),
    };
  };
}
