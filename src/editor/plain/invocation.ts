import { parseSteps, type RawStep } from '../../core/engine/request';
import { CollateError } from '../../core/errors';
import { findOperation } from '../../core/operations';
import { oneOf } from '../../core/operations/options/basic';
import { isRecord, parseOptions, type Parsed, type RawOptions } from '../../core/operations/options/option';
import { readingOptions } from '../../core/operations/options/reading';

/** The options that every command takes beside those of its operation. */
export const commonOptions = {
  output: oneOf('Where the result goes.', {
    replace: 'Replace the items',
    newDocument: 'A new document',
    diff: 'A diff, to apply or discard',
    clipboard: 'The clipboard',
  }),
  ...readingOptions,
};

type CommonOptions = Parsed<typeof commonOptions>;
export type OutputKind = NonNullable<CommonOptions['output']>;

/** Everything that a command is to do. The steps may still name files and the clipboard. */
export interface Invocation extends Partial<CommonOptions> {
  readonly steps: readonly RawStep[];
}

function isCommonOption(name: string): boolean {
  return Object.hasOwn(commonOptions, name);
}

/** From the arguments of an operation's command. */
export function invocationOf(op: string, args: RawOptions): Invocation {
  const entries = Object.entries(args);
  if ('op' in args) throw new CollateError(`Unknown option "op" for ${op}. To name operations, use collate.run.`);
  const common = Object.fromEntries(entries.filter(([name]) => isCommonOption(name)));
  const options = Object.fromEntries(entries.filter(([name]) => !isCommonOption(name)));
  return { ...parseOptions(commonOptions, common, op), steps: [{ op, ...options }] };
}

/** From the arguments of `collate.run`, or from a recipe. */
export function pipelineOf({ steps, ...common }: RawOptions, owner = 'collate.run'): Invocation {
  const isStep = (step: unknown): step is RawStep => isRecord(step) && typeof step.op === 'string';
  // The core words the error. Options are checked later, once files have been read.
  if (!Array.isArray(steps) || !steps.every(isStep)) parseSteps(steps);
  return { ...parseOptions(commonOptions, common, owner), steps: steps as RawStep[] };
}

/** A result goes to a new document if any step's does. */
export function outputOf({ output, steps }: Invocation): OutputKind {
  return output ?? (steps.some(({ op }) => findOperation(op).opensNewDocument) ? 'newDocument' : 'replace');
}

/** The lists that the option `with` of some steps gives. */
export function listsIn(steps: readonly unknown[]): RawOptions[] {
  return steps.flatMap((step) => (isRecord(step) ? [step.with].flat() : [])).filter(isRecord);
}
