// What the steps of a marker may be.
import type { RawStep } from '../engine/run/request';
import { CollateError } from '../errors';
import { operations } from '../operations';
import { isRecord, parseOptions, type Options, type RawOptions } from '../operations/options/option';
import { readingOptions, textOptions } from '../operations/options/reading';
import { findRecipe } from '../operations/recipes';
import { quoted } from '../text/phrases';
import { blaming, MarkerError, serializeValue, type WrittenStep } from './words';

/**
 * A marker may use these, because they only reorder or drop items and read no other list. `shuffle` would change it
 * every time.
 */
const ALLOWED = [
  'sort',
  'sortByParent',
  'reverse',
  'move',
  'unique',
  'occurring',
  'filter',
  'first',
  'last',
  'slice',
  'pick',
];

const allowed = operations.filter(({ id }) => ALLOWED.includes(id));

/** Each name that a step may have, with the operation that it runs and the options that it sets. */
const STEPS = new Map<string, RawStep>(
  allowed.flatMap(({ id: op, variants = [] }) => [
    [op, { op }] as const,
    ...variants.flatMap(({ id, preset }) => (preset ? [[id, { op, ...preset }] as const] : [])),
  ]),
);

const REORDERING = ['sort', 'sortByParent', 'reverse', 'move'];

export function mayDropItems(steps: readonly RawStep[]): boolean {
  return steps.some(({ op }) => !REORDERING.includes(op));
}

export const MARKER_STEP_NAMES = [...STEPS.keys(), 'recipe'];

export function isOperationName(name: string): boolean {
  return MARKER_STEP_NAMES.includes(name) || operations.some(({ id }) => id === name);
}

function presetOf(name: string): RawStep {
  const preset = STEPS.get(name);
  if (preset) return preset;
  const cause = operations.some(({ id }) => id === name)
    ? `A marker may only reorder or drop items, in the same way each time, so it cannot use ${name}.`
    : `Unknown operation ${quoted(name)}.`;
  throw new CollateError(`${cause} A marker can use: ${ALLOWED.join(', ')} and recipe.`);
}

function optionsOf(op: string): Options {
  return { ...allowed.find(({ id }) => id === op)?.options, ...textOptions };
}

function checkName(op: string, name: string): void {
  if (name === 'pad') throw new CollateError('A marker may only reorder or drop items, and pad would add some.');
  if (Object.hasOwn(optionsOf(op), name)) return;
  if (STEPS.has(name)) throw new CollateError(`Steps need a comma between them. Put one before ${name}.`);
  if (op === 'sort' && ['asc', 'desc'].includes(name)) throw new CollateError(`Write the direction as order=${name}.`);
  parseOptions(optionsOf(op), { [name]: true }, op);
}

function checkedStep(step: RawStep): RawStep {
  const { op, ...options } = { ...step, ...presetOf(step.op) };
  for (const name of Object.keys(options)) checkName(op, name);
  parseOptions(optionsOf(op), options, op);
  return { op, ...options };
}

/**
 * The steps of a recipe or a command, checked for use in a marker. Its options for reading join the first step. Where the
 * result goes and which list is meant are left out, since a marker says both.
 */
export function stepsOf({ steps, ...common }: RawOptions): RawStep[] {
  if (!Array.isArray(steps) || steps.length === 0) throw new CollateError('There are no steps to put in a marker.');
  const reading = Object.entries(common).filter(([name]) => Object.hasOwn(textOptions, name));
  return steps.map((step: unknown, at) => {
    if (!isRecord(step) || typeof step.op !== 'string') throw new CollateError(`Step ${at + 1} names no operation.`);
    const given = [...Object.entries(step), ...(at === 0 ? reading : [])];
    const kept = given.filter(
      ([name, value]) => value !== undefined && !['enclosing', 'objectMembers', 'extract'].includes(name),
    );
    return checkedStep({ ...Object.fromEntries(kept), op: step.op });
  });
}

function recipeSteps(name: string, recipes: readonly RawOptions[]): RawStep[] {
  const recipe = findRecipe(name, recipes);
  const reading = Object.entries(recipe).filter(([key]) => !['name', 'steps', 'output'].includes(key));
  parseOptions(readingOptions, Object.fromEntries(reading), `the recipe ${quoted(name)}`);
  const [first, ...others] = stepsOf(recipe);
  // A recipe that is not for an object's members must fail at a marker that means them.
  const { objectMembers } = [recipe, ...(recipe.steps as RawOptions[])].find((one) => 'objectMembers' in one) ?? {};
  return [objectMembers === false ? { ...first, objectMembers } : first, ...others];
}

function writtenStep({ name, options }: WrittenStep): RawStep {
  const preset = blaming(name, () => presetOf(name.value));
  const given: Record<string, unknown> = {};
  for (const option of options) {
    const { value: optionName } = option.name;
    blaming(option.name, () => checkName(preset.op, optionName));
    if (Object.hasOwn(given, optionName))
      throw new MarkerError(`The option ${optionName} is given twice. Write several values as [a, b].`, option.name);
    blaming(option.value, () => optionsOf(preset.op)[optionName].parse(option.value.value, optionName));
    given[optionName] = option.value.value;
  }
  return blaming(name, () => checkedStep({ ...preset, ...given }));
}

export function checkedSteps(written: readonly WrittenStep[], recipes: readonly RawOptions[]): RawStep[] {
  return written.flatMap((step) => {
    const { recipe } = step;
    return recipe ? blaming(recipe, () => recipeSteps(recipe.value, recipes)) : writtenStep(step);
  });
}

/** Writes checked steps as the words of a marker. Options that have their default values are left out. */
export function serializeSteps(steps: readonly RawStep[]): string {
  const serialize = ({ op, ...options }: RawStep): string => {
    const needed = Object.entries(options).filter(([name, value]) => value !== optionsOf(op)[name].fallback);
    return [op, ...needed.map(([name, value]) => `${name}=${serializeValue(value)}`)].join(' ');
  };
  return steps.map(serialize).join(', ');
}
