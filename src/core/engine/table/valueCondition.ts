// Writes the condition that keeps the ticked values. `==` compares by value, so that `1` may also keep `1.0`. The plain
// forms are therefore tried on the column first, and a pattern, which looks only at the spelling, is the last resort.
import { attempt, CollateError } from '../../errors';
import { conditionsOn } from '../../keys/expression/columnCondition';
import { MAX_EXPRESSION_LENGTH } from '../../keys/expression/compile';
import type { FieldColumn } from '../../keys/expression/fieldColumn';
import { textConstant } from '../../keys/expression/spelling';
import { kindAt, textAt, type Column } from '../../model/column';
import { Kind } from '../../model/value';
import { JSON_NUMBER } from '../../text/characters';
import { escapeRegExp } from '../../text/patterns';
import { formatCount } from '../../text/phrases';
import type { TypedColumn } from '../../types/typedColumn';
import { distinctCells, Role, rolesOf } from './spellings';

/** Trying a plain form is given up after this many comparisons by type, which are slow. */
const MOST_COMPARISONS = 200_000;
/** Above this length, a condition names what it leaves out if that is shorter. */
const READABLE_LENGTH = 100;

/** One side of the choice: the values that are kept, or those that are not. */
interface TickedValues {
  readonly isKept: boolean;
  readonly texts: readonly string[];
  /** The constants that stand for its missing cells, if it has those. */
  readonly missing: readonly string[];
}

/** Which cells are kept, for each `Role`. */
interface Keeps {
  readonly value: (text: string) => boolean;
  readonly missing: boolean;
  readonly nested: boolean;
}

/** A condition on a field, given how the field is written. */
type ConditionTemplate = (field: string) => string;

function among(constants: readonly string[], { isKept }: Pick<TickedValues, 'isKept'>): ConditionTemplate {
  if (constants.length === 0) return () => String(!isKept);
  if (constants.length === 1) return (field) => `${field} ${isKept ? '==' : '!='} ${constants[0]}`;
  const list = `[${constants.join(', ')}]`;
  return (field) => (isKept ? `${field} in ${list}` : `!(${field} in ${list})`);
}

function plainForms(side: TickedValues, { type }: TypedColumn): ConditionTemplate[] {
  const isBare = (text: string): boolean =>
    (type === 'number' && JSON_NUMBER.test(text)) || (type === 'boolean' && /^(?:true|false)$/.test(text));
  const spellings = [...(side.texts.every(isBare) ? [side.texts] : []), side.texts.map(textConstant)];
  return spellings.map((constants) => among([...constants, ...side.missing], side));
}

function patternForm({ isKept, texts, missing }: TickedValues): ConditionTemplate {
  const alternatives = texts.map(escapeRegExp).join('|');
  const pattern = textConstant(texts.length > 1 ? `^(${alternatives})$` : `^${alternatives}$`);
  if (texts.length === 0) return among(missing, { isKept });
  return (field) => {
    const matches = `matches(${field}, ${pattern})`;
    if (missing.length === 0) return isKept ? matches : `!${matches}`;
    const either = `${matches} || ${among(missing, { isKept: true })(field)}`;
    return isKept ? either : `!(${either})`;
  };
}

/** `null` equals most missing cells, but neither an empty string of JSON nor a cell of white space. */
function missingConstants(column: Column, positions: Uint32Array): string[] {
  const blanks = Array.from(positions).flatMap((at) => {
    const text = textAt(column, at);
    return text.trim() === '' && (text !== '' || kindAt(column, at) === Kind.String) ? textConstant(text) : [];
  });
  return ['null', ...new Set(blanks)];
}

/** The texts at some positions. It stops once they are more than any expression can hold. */
function textsAt(column: Column, positions: Uint32Array): string[] {
  return [...new Set(Array.from(positions.subarray(0, 2 * MAX_EXPRESSION_LENGTH), (at) => textAt(column, at)))];
}

/** The condition that holds for every cell that is not missing. */
export function presenceCondition(field: string, { column, typed }: { column: Column; typed: TypedColumn }): string {
  return among(missingConstants(column, Uint32Array.from(typed.missing)), { isKept: false })(field);
}

/** The condition that holds for exactly the cells that `keeps` accepts. */
export function valueCondition(field: string, keeps: Keeps, cells: FieldColumn): string {
  const [column, typed] = [cells.cells(), cells.typed()];
  const roles = rolesOf(column, typed);
  const { firsts } = distinctCells(column, column.kinds);
  const isKeptAt = (at: number): boolean => {
    if (roles[at] === Role.value) return keeps.value(textAt(column, at));
    return roles[at] === Role.missing ? keeps.missing : keeps.nested;
  };
  const missing = missingConstants(
    column,
    firsts.filter((at) => roles[at] === Role.missing),
  );
  const [kept, dropped] = [true, false].map((isKept): TickedValues => {
    const positions = firsts.filter((at) => roles[at] === Role.value && isKeptAt(at) === isKept);
    return { isKept, texts: textsAt(column, positions), missing: keeps.missing === isKept ? missing : [] };
  });

  const conditionOf = conditionsOn(cells);
  const isExact = (form: ConditionTemplate, { texts }: TickedValues): boolean => {
    const condition = conditionOf(form('x'));
    let comparisons = 0;
    return firsts.every((at) => {
      const known = condition.glance(at);
      if (known !== undefined) return known === isKeptAt(at);
      return (comparisons += texts.length) <= MOST_COMPARISONS && condition.holds(at) === isKeptAt(at);
    });
  };
  const fits = (form: ConditionTemplate): boolean => form(field).length <= MAX_EXPRESSION_LENGTH;
  const write = (side: TickedValues): string | undefined => {
    // No constant stands for an array or an object, so the side that has those cannot be named.
    if (side.isKept === keeps.nested && roles.includes(Role.nested)) return undefined;
    const plain = plainForms(side, typed).find((form) => fits(form) && attempt(() => isExact(form, side)));
    const form = plain ?? patternForm(side);
    return fits(form) ? form(field) : undefined;
  };

  const positive = write(kept);
  if (positive !== undefined && positive.length <= READABLE_LENGTH) return positive;
  const negative = write(dropped);
  const shortest = negative !== undefined && negative.length < (positive?.length ?? Infinity) ? negative : positive;
  if (shortest !== undefined) return shortest;
  throw new CollateError(
    `Tick fewer or shorter values: a filter holds ${formatCount(MAX_EXPRESSION_LENGTH)} characters.`,
  );
}
