import { attempt, CollateError } from '../../errors';
import { narrowed } from '../../formats/detect';
import type { Document, Reading } from '../../formats/format';
import type { Target } from '../../model/collection';
import { findOperation } from '../../operations';
import type { Step } from '../../operations/definition';
import { invalidOption, isRecord, parseOptions } from '../../operations/options/option';
import { isReadingOption, readingOptions } from '../../operations/options/reading';
import type { Range } from '../../text/lines';
import { demandsOf, givesAnswer } from './expectations';
import { locateFor, type Intent } from './intent';
import type { KeptTargets } from './keptTargets';

export interface RawStep {
  readonly op: string;
  readonly [option: string]: unknown;
}

export interface Request extends Reading {
  readonly text: string;
  readonly steps: readonly RawStep[];
  /** Hints for detection. */
  readonly fileName?: string;
  readonly languageId?: string;
  /** UTF-16 offsets. An empty selection is a cursor. */
  readonly selections?: readonly (readonly [number, number])[];
  /** Where the editor will put the result. If left out, it replaces the items unless a step opens a new document. */
  readonly output?: string;
  /** The options came from prompts, so notes speak of what the user sees there, and not of the options' names. */
  readonly isPrompted?: boolean;
  /** The steps are those of a recipe or of an earlier run, so they may have been made for another list. */
  readonly isReplayed?: boolean;
  /** Told what is being done, for showing progress. */
  readonly onStage?: (stage: string) => void;
}

/** One of several requests about the same text, which can share what has been read of it. */
export interface RepeatedRequest extends Request {
  readonly keptTargets?: KeptTargets;
}

/** A request that has been checked. */
export interface Job extends Pick<RepeatedRequest, 'isPrompted' | 'isReplayed' | 'onStage' | 'keptTargets'> {
  /** The whole source, of which `document` may be only the embedded code. */
  readonly source: Pick<Request, 'text' | 'fileName' | 'languageId'>;
  readonly document: Document;
  readonly steps: readonly Step[];
  readonly intent: Intent;
  readonly selections: readonly Range[];
  /** Selections of one item each are not taken together as one list. If left out, the steps decide. */
  readonly keepsSelectionsApart?: boolean;
  /** The lists that a path selects are taken as one, and the result stands alone. Otherwise each is worked on alone. */
  readonly joinsLists: boolean;
  /** The items to work on, if they have been found already. */
  readonly targets?: readonly Target[];
  /** Nobody will read the notes, so no time is spent on advice. */
  readonly skipsAdvice?: boolean;
}

/** Checks that `steps` is an array of objects that name operations, and gives what `read` makes of each. */
export function mapSteps<T>(steps: unknown, read: (step: RawStep) => T): T[] {
  if (!Array.isArray(steps)) throw new CollateError('steps must be an array such as [{"op": "sort"}].');
  return steps.map((step: unknown, at) => {
    if (isRecord(step) && typeof step.op === 'string') return read({ ...step, op: step.op });
    throw new CollateError(`Step ${at + 1} must be an object that names an operation, such as {"op": "sort"}.`);
  });
}

function parseStep({ op, ...options }: RawStep): Step {
  const own = Object.entries(options).filter(([name]) => !isReadingOption(name));
  return findOperation(op).prepare(Object.fromEntries(own));
}

export function parseSelections(selections: unknown, length: number): Range[] {
  const isOffset = (offset: unknown): offset is number =>
    typeof offset === 'number' && Number.isInteger(offset) && offset >= 0 && offset <= length;
  const accepts = `an array of [start, end] offsets from 0 to ${length}`;
  if (!Array.isArray(selections)) throw invalidOption('selections', accepts, selections);
  return selections
    .map((pair: unknown) => {
      if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(isOffset))
        throw invalidOption('selections', accepts, pair);
      return { start: Math.min(...pair), end: Math.max(...pair) };
    })
    .sort((a, b) => a.start - b.start);
}

/** The reading options may stand in the request or in any step. The request's win. */
function parseReading(request: Request): Reading {
  const places = [request as unknown as RawStep, ...request.steps];
  const given = Object.keys(readingOptions).map(
    (name) => [name, places.find((place) => place[name] !== undefined)?.[name]] as const,
  );
  const reading = parseOptions(readingOptions, Object.fromEntries(given), 'the request');
  if (reading.items === 'paragraph' && reading.eachGroup)
    throw new CollateError(
      'With eachGroup, each paragraph would be a group of one item. Leave out items or eachGroup.',
    );
  return reading;
}

function narrowedJob(whole: Job): Job {
  const document = narrowed(whole.document, whole.selections);
  if (!document?.region) return whole;
  const [first, last] = [document.region.start, document.text.length];
  const selections = whole.selections.map(({ start, end }) => ({
    start: Math.max(start, first),
    end: Math.min(end, last),
  }));
  return { ...whole, document, selections };
}

function hasLists({ document, selections, intent }: Job): boolean {
  const locate = locateFor(intent, document);
  return selections.every((selection) => !locate(selection).collection.isPlainLines);
}

/** Narrows a job to the fence, front matter, script or style that all the selections are in, if there is one. */
function withinEmbeddedCode(whole: Job): Job {
  if (whole.document.path !== undefined) return narrowedJob(whole);
  // A search is of the lines of the whole document.
  if (whole.intent.isSearch) return whole;
  if (!whole.intent.leavesSource) return narrowedJob(whole);
  // Where there is no list, a result that leaves the source alone takes the lines of the whole document too.
  const job = attempt(() => narrowedJob(whole));
  return job?.document.region && attempt(() => hasLists(job)) ? job : whole;
}

export function checkNotExtracted({ extract }: Reading): void {
  if (extract)
    throw new CollateError('With extract, the result is only the items, so it cannot take their place in the text.');
}

/** `next` describes a step that is still being asked for, and that will follow the request's own. */
export function parseRequest(request: RepeatedRequest, next?: { readonly isSearch?: boolean }): Job {
  const { text, fileName, languageId, isPrompted, isReplayed, onStage, keptTargets } = request;
  if (typeof text !== 'string') throw invalidOption('text', 'text', text);
  const steps = mapSteps(request.steps, parseStep);
  const reading = parseReading(request);
  const output = request.output ?? (reading.extract ? 'newDocument' : undefined);
  const isInPlace = output === 'replace' || output === 'diff';
  if (isInPlace) checkNotExtracted(reading);
  const joinsLists = output === undefined ? steps.some(givesAnswer) : !isInPlace;
  const [intent, expects] = demandsOf(steps, output, next);
  const document = { text, fileName, languageId, ...reading, expects };
  const selections = parseSelections(request.selections ?? [], text.length);
  const job = { source: request, document, selections, steps, intent, isPrompted, isReplayed, onStage, keptTargets };
  return withinEmbeddedCode({ ...job, joinsLists });
}
