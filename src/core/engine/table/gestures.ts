// Turns what the user does at a column's header into ordinary steps. Each action is the operation of the same name.
import { CollateError } from '../../errors';
import { findName } from '../../model/field';
import type { List } from '../../model/list';
import { childrenOf, type Value } from '../../model/value';
import type { Step } from '../../operations/definition';
import { isRecord } from '../../operations/options/option';
import { isReadingOption } from '../../operations/options/reading';
import type { RawStep } from '../run/request';
import { isRecordLike, referenceTo, type ShownField } from './fields';
import { columnFor, fieldsNamedBy, sortingOf, type Sorting } from './stepKeys';
import type { ColumnAction, FilterChoice, Gesture, StepEdit } from './types';

/** Applies an edit to the steps. A new step keeps the reading options of the one that it replaces. */
export function editedSteps(steps: readonly RawStep[], { at, replaces, step }: StepEdit): RawStep[] {
  const reading = Object.entries(replaces > 0 ? steps[at] : {}).filter(([name]) => isReadingOption(name));
  return steps.toSpliced(at, replaces, { ...step, ...Object.fromEntries(reading) });
}

export interface GestureContext {
  readonly rawSteps: readonly RawStep[];
  readonly steps: readonly Step[];
  /** The table shows the items of groups. */
  readonly isGrouped: boolean;
  readonly fields: readonly ShownField[];
  readonly lists: readonly List[];
  readonly sample: readonly Value[];
}

export class Gestures {
  /** Where a new step goes. That is before the step that made the groups, so that it works on the items that are shown. */
  readonly place: number;
  /** The column whose order the items are in. */
  readonly sorting?: Sorting;
  private readonly laterSteps: readonly Step[];

  constructor(private readonly context: GestureContext) {
    const { steps, isGrouped, fields } = context;
    const gathering = isGrouped ? steps.findLastIndex(({ operation }) => operation.gathers) : -1;
    this.place = gathering < 0 ? steps.length : gathering;
    this.laterSteps = steps.slice(this.place);
    const ordering = steps.slice(0, this.place).findLast(({ operation }) => operation.id !== 'filter');
    this.sorting = ordering && sortingOf(ordering, fields);
  }

  /** What can be done with a column that every list has. */
  actionsFor(column: number, { holdsContainers }: { holdsContainers: boolean }): ColumnAction[] {
    const field = this.context.fields[column];
    const gathering = this.laterSteps.at(0);
    if (gathering?.operation.gathers?.(gathering.options) === 'parts') return [];
    if (field.kind === 'name') return ['sort'];
    if (field.kind === 'whole' && (field.isAmongRecords || (holdsContainers && this.showsNames))) return [];
    // Regrouping replaces the present groups, so it is offered only if no later step depends on them.
    const canRegroup = this.laterSteps.length <= 1;
    const canChange = !this.isNeededLater(column);
    const offers: Record<ColumnAction, boolean> = {
      sort: true,
      filter: !holdsContainers,
      group: canRegroup,
      count: canRegroup,
      unique: true,
      rename: canChange && this.canRename(field),
      omit: canChange && this.canOmit(field),
    };
    return (Object.keys(offers) as ColumnAction[]).filter((action) => offers[action]);
  }

  editFor(gesture: Gesture, filterStep: (choice: FilterChoice) => RawStep): StepEdit {
    const field = this.context.fields[gesture.column];
    const reference = referenceTo(field);
    const added = (step: RawStep): StepEdit => ({ at: this.place, replaces: 0, step });
    switch (gesture.action) {
      case 'sort':
        return this.sortEdit(gesture.column);
      case 'filter':
        return added(filterStep(gesture.choice));
      case 'unique':
        return added({ op: 'unique', ...this.keyOption(field) });
      case 'group':
      case 'count':
        return {
          ...added({ op: gesture.action, ...this.keyOption(field) }),
          replaces: this.laterSteps.length > 0 ? 1 : 0,
        };
      case 'omit':
        return added({ op: 'omit', fields: [reference] });
      case 'rename':
        if (gesture.name.trim() === '') throw new CollateError('The new name of a column must not be blank.');
        return added({ op: 'rename', names: { [String(reference)]: gesture.name } });
    }
  }

  private get showsNames(): boolean {
    return this.context.fields[0].kind === 'name';
  }

  private keyOption(field: ShownField): { by?: unknown } {
    // Without a key, a step goes by the names of an object's members.
    if (field.kind === 'whole' && this.showsNames) return { by: { expr: 'value' } };
    const by = referenceTo(field);
    return by === undefined ? {} : { by };
  }

  private sortEdit(column: number): StepEdit {
    const { steps, rawSteps, fields } = this.context;
    const { place } = this;
    const order = this.sorting?.column === column && this.sorting.order === 'asc' ? 'desc' : 'asc';
    const last = place > 0 ? sortingOf(steps[place - 1], fields) : undefined;
    if (last?.column !== column || !last.isOnlyKey) {
      const step = { op: 'sort', ...this.keyOption(fields[column]), ...(order === 'desc' && { order }) };
      return { at: place, replaces: 0, step };
    }
    // The sort keeps its other options. A key's own order would win over that of the step.
    const old = rawSteps[place - 1];
    const key: unknown = Array.isArray(old.by) ? old.by[0] : old.by;
    const step = { ...old, order, ...(isRecord(key) && 'order' in key && { by: { ...key, order } }) };
    return { at: place - 1, replaces: 1, step };
  }

  /** Whether a step after the new one would miss the column, or would count the columns wrongly without it. */
  private isNeededLater(column: number): boolean {
    const { fields } = this.context;
    return this.laterSteps.flatMap(fieldsNamedBy).some((named) => {
      if (typeof named === 'number') return column <= columnFor(fields, named);
      return columnFor(fields, named) === column || named.path?.[0] === fields[column].name;
    });
  }

  /** The cells that a long row has beyond the header belong to no column that could be changed. */
  private isMemberOfAll(field: ShownField): boolean {
    return (
      field.kind === 'member' && this.context.lists.every(({ source }) => source.fields?.includes(field.name) ?? true)
    );
  }

  private canRename(field: ShownField): boolean {
    const reference = referenceTo(field);
    // Digits mean a column's number only if no column has them as its name.
    const isMisread = ({ source }: List): boolean =>
      typeof reference === 'number' && findName(source.fields ?? [], String(reference)) !== undefined;
    return this.isMemberOfAll(field) && !this.context.lists.some(isMisread);
  }

  private canOmit(field: ShownField): boolean {
    const { fields, lists, sample } = this.context;
    if (field.kind === 'element') {
      const leavesACell = field.number > 1 || sample.every((item) => isRecordLike(item) && childrenOf(item).length > 1);
      return leavesACell && lists.every(({ source }) => !source.fields);
    }
    const hasOthers = fields.some((other) => other !== field && other.kind === 'member');
    return hasOthers && this.isMemberOfAll(field) && lists.every(({ source }) => source.fields?.length !== 1);
  }
}
