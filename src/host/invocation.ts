import { CollateError, mapSteps } from '../core';
import {
  findOperation,
  isReadingOption,
  oneOf,
  parseOptions,
  readingOptions,
  type Parsed,
  type RawOptions,
} from '../core/catalogue';
import { checkStep, type UserStep } from './steps';

/** The options that every command takes beside those of its operation. */
export const commonOptions = {
  output: oneOf('Where the result goes.', {
    replace: 'Replace the items',
    newDocument: 'A new document',
    diff: 'A diff, to apply or discard',
    clipboard: 'The clipboard',
    table: 'A table in the Collate panel',
  }),
  ...readingOptions,
};

type CommonOptions = Parsed<typeof commonOptions>;
export type OutputKind = NonNullable<CommonOptions['output']>;

/**
 * What the user asked a command to do: steps and common options. Files and the clipboard are named here, but not yet
 * read.
 */
export interface Invocation extends Partial<CommonOptions> {
  readonly steps: readonly UserStep[];
}

function isCommonOption(name: string): boolean {
  return Object.hasOwn(commonOptions, name);
}

/** Makes an invocation from the arguments of one operation's command. */
export function invocationOf(op: string, args: RawOptions): Invocation {
  const entries = Object.entries(args);
  if ('op' in args) throw new CollateError(`Unknown option "op" for ${op}. To name operations, use collate.run.`);
  const common = Object.fromEntries(entries.filter(([name]) => isCommonOption(name)));
  const options = Object.fromEntries(entries.filter(([name]) => !isCommonOption(name)));
  return { ...parseOptions(commonOptions, common, op), steps: [checkStep({ op, ...options })] };
}

/** Makes an invocation from the arguments of `collate.run`, or from a recipe. */
export function pipelineOf({ steps, ...common }: RawOptions, owner = 'collate.run'): Invocation {
  return { ...parseOptions(commonOptions, common, owner), steps: mapSteps(steps, checkStep) };
}

/** The reading options that are in force. The invocation's own win over those of its steps, and earlier steps over later. */
export function readingOf(invocation: Invocation): Omit<Invocation, 'steps' | 'output'> {
  const given = [invocation, ...invocation.steps].flatMap((place) => Object.entries<unknown>({ ...place }));
  return Object.fromEntries(given.filter(([name, value]) => isReadingOption(name) && value !== undefined).reverse());
}

/**
 * Moves the reading options out of the steps. They are about the text and not about a step, so they must stay when that
 * step is changed, moved or removed.
 */
export function withReadingHoisted(invocation: Invocation): Invocation {
  if (!invocation.steps.some((step) => Object.keys(step).some(isReadingOption))) return invocation;
  const steps = invocation.steps.map(({ op, ...options }) =>
    checkStep({ op, ...Object.fromEntries(Object.entries(options).filter(([name]) => !isReadingOption(name))) }),
  );
  return { ...invocation, ...readingOf(invocation), steps };
}

/** Adds a step. The reading options among its answers take the place of the pipeline's. */
export function withStep(pipeline: Invocation, op: string, answers: RawOptions): Invocation {
  const own = invocationOf(op, answers);
  return {
    ...pipeline,
    ...readingOf(own),
    output: own.output ?? pipeline.output,
    steps: [...pipeline.steps, ...own.steps],
  };
}

/** Where the result goes. Unless the user chose, it opens a new document with `extract`, or if any step does so by default. */
export function outputOf(invocation: Invocation): OutputKind {
  const { output, steps } = invocation;
  const standsAlone = readingOf(invocation).extract || steps.some(({ op }) => findOperation(op).opensNewDocument);
  return output ?? (standsAlone ? 'newDocument' : 'replace');
}

/** An entry for keybindings.json that does the same again. The key is left for the user to choose. */
export function keybindingFor({ steps, ...common }: Invocation): string {
  const [{ op, ...options }] = steps;
  const [command, args] = steps.length === 1 ? [op, { ...options, ...common }] : ['run', { steps, ...common }];
  return JSON.stringify({ key: '', command: `collate.${command}`, args, when: 'editorTextFocus' }, undefined, 2);
}
