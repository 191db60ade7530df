import {
  CollateError,
  computeChanges,
  computeChoices,
  computeClusters,
  computeDocument,
  computeFilterStep,
  computeRanges,
  computeText,
  inspect,
  KeptTargets,
  performTask,
  prepare,
  watchPatterns,
  type Changes,
  type NewDocument,
  type Request,
} from '../core';
import { MAX_DOCUMENT_LENGTH } from './budget';
import { isMarkerTask, performMarkerTask } from './markerTasks';
import { answer, closeTable, expectTable, keepTable, type TableOrder } from './openTables';
import { FORGET, type Call, type Message, type Outcome, type Oversized, type Reply } from './protocol';

/** Computes the edits, unless they would make the whole text longer than `maxLength`. */
function changes(request: Request, maxLength: number): Changes | Oversized {
  const result = computeChanges(request);
  const length = result.edits.reduce(
    (sum, { start, end, text }) => sum + text.length - (end - start),
    request.text.length,
  );
  return result.edits.length > 0 && length > maxLength ? { oversizedLength: length } : result;
}

function document(request: Request, options: { isForDisplay: boolean }): NewDocument | Oversized {
  const result = computeDocument(request, options);
  return result.text.length > MAX_DOCUMENT_LENGTH ? { oversizedLength: result.text.length } : result;
}

/** What a host asks of the core, on its own thread or in a worker. Each takes a request and one more value. */
export const tasks = {
  changes,
  document,
  text: computeText,
  ranges: computeRanges,
  clusters: computeClusters,
  choices: computeChoices,
  filterStep: computeFilterStep,
  inspect,
  table: keepTable,
};

export type Tasks = typeof tasks;

/** Runs one of the tasks that need nothing but the call. */
export function perform({ task, request, argument }: Call): unknown {
  const run = tasks[task as keyof Tasks] as (request: Request, argument: unknown) => unknown;
  return performTask(() => run(request, argument));
}

/** A thread keeps the grammars that it has loaded, so only its first call in a language uses the files. */
async function loadGrammars({ request, grammarFiles }: Call): Promise<void> {
  if (!grammarFiles) return;
  await prepare(request, (name) => {
    const bytes = grammarFiles.get(name);
    return bytes ? Promise.resolve(bytes) : Promise.reject(new Error(`${name} was not sent with the call.`));
  });
}

/** The worker's side of a `ReservedThread`. */
let source: { readonly text: string; readonly keptTargets: KeptTargets } | undefined;

/** The call with the text and the targets that this thread keeps, if it asks for them. */
function withKeptSource(call: Call): Call {
  if (call.keeping === undefined) return call;
  if (call.keeping === 'start') source = { text: call.request.text, keptTargets: new KeptTargets() };
  if (!source) throw new Error('The call came without its text, and the worker has none.');
  return { ...call, request: { ...call.request, ...source } };
}

function failure(problem: unknown, request?: Request): Outcome {
  const details = problem instanceof CollateError ? problem.details : undefined;
  const message = problem instanceof Error ? problem.message : String(problem);
  return { kind: 'error', message: request?.isPrompted ? (details?.prompted ?? message) : message, details };
}

function outcomeOf(task: () => unknown): Outcome {
  try {
    return { kind: 'result', result: performTask(task) };
  } catch (problem) {
    return failure(problem);
  }
}

async function serveCall(message: Call, reply: (reply: Reply) => void, work: (call: Call) => unknown): Promise<void> {
  if (message.task === 'table') expectTable(message.argument as TableOrder);
  try {
    const call = withKeptSource(message);
    const onStage = (stage: string): void => reply({ kind: 'progress', stage });
    await loadGrammars(call);
    watchPatterns(call.currentMatch);
    const result: unknown = isMarkerTask(call.task)
      ? performMarkerTask(call.task, call, (marker) => reply({ kind: 'marker', marker }))
      : await work({ ...call, request: { ...call.request, onStage } });
    reply({ kind: 'result', result });
  } catch (problem) {
    reply(failure(problem, message.request));
  }
}

/** Answers one message. Whatever goes wrong becomes a reply, so that the thread can take the next. */
export async function serve(
  message: Message,
  reply: (reply: Reply) => void,
  work: (call: Call) => unknown = perform,
): Promise<void> {
  if (message === FORGET) source = undefined;
  else if ('closes' in message) closeTable(message.closes);
  else if ('method' in message) reply({ kind: 'answer', outcome: outcomeOf(() => answer(message)) });
  else await serveCall(message, reply, work);
}
