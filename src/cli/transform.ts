// Runs steps on a file or on standard input, and prints the result or writes it back.
import {
  CollateError,
  contentStart,
  hasBreak,
  isSource,
  isUnformatted,
  mayBeTable,
  type Request,
  type ResultText,
} from '../core';
import { findOperation } from '../core/catalogue';
import { outputOf, readingOf, type Invocation } from '../host/invocation';
import { buildRequest } from '../host/request';
import { dropsMark } from '../files/encoding';
import { replaceText } from '../files/replace';
import { prepare } from '../library';
import type { CommonFlags } from './commonFlags';
import { nameOf, readInputs, STANDARD_INPUT, type Input } from './input';
import { listsFrom, pathsOfLists } from './otherLists';
import { withProgress } from './progress';
import { fileNameOf, offsetOf } from './reading';
import { callWatchingPatterns, tryHere } from './runCore';
import type { FolderRecipe } from './settings';
import { concerning, printResult, tell } from './terminal';

/** The flags that every command with steps has, beside the options of the catalogue. */
export interface TransformFlags extends CommonFlags {
  readonly write?: boolean;
  readonly force?: boolean;
  readonly cursor?: string;
  readonly stdinName?: string;
  readonly verbose?: boolean;
}

export interface TransformRequest extends TransformFlags {
  readonly file?: string;
  readonly invocation: Invocation;
  /** Set if the invocation is a recipe's. */
  readonly recipe?: FolderRecipe;
}

function checkOrder({ file, write, force, invocation }: TransformRequest): void {
  if (write && (file ?? STANDARD_INPUT) === STANDARD_INPUT) throw new CollateError('--write needs the name of a file.');
  if (file === undefined && process.stdin.isTTY)
    throw new CollateError('Name a file, or pipe a list in. To type the list, give - as the file.');
  if (force && !write) throw new CollateError('--force goes only with --write.');
  if (!write || force || invocation.output === 'replace') return;
  const report = invocation.steps
    .map(({ op }) => findOperation(op))
    .find((one) => one.opensNewDocument && !one.revisesList);
  if (report) {
    throw new CollateError(
      `${report.id} gives an answer about the list, so --write would lose the list itself. Redirect the output to another file, or add --force.`,
    );
  }
}

function requestFor(order: TransformRequest, source: Input, lists: readonly Input[]): Request {
  const { invocation, recipe, cursor, stdinName, write } = order;
  const offset = cursor === undefined ? undefined : offsetOf(cursor, source.text);
  const document = { text: source.text, fileName: fileNameOf(source, stdinName) };
  return {
    ...buildRequest(document, invocation, listsFrom(invocation.steps, lists, stdinName), recipe?.indexBase),
    isReplayed: recipe !== undefined,
    selections: offset === undefined ? [] : [[offset, offset]],
    output: write || ['replace', 'diff'].includes(outputOf(invocation)) ? 'replace' : 'newDocument',
  };
}

function isSourceReadAsText(order: TransformRequest, request: Request, result: ResultText): boolean {
  return result.isReadAsText && readingOf(order.invocation).format === undefined && isSource(request);
}

function checkWritable(order: TransformRequest, request: Request, result: ResultText): void {
  if (isSourceReadAsText(order, request, result)) {
    throw new CollateError(
      'This is code, markup, prose or configuration, so it is not rewritten as lines. Point at a list with --cursor LINE[:COLUMN], or give --format lines.',
    );
  }
  if (result.extension !== undefined) {
    throw new CollateError(
      `The result is in another format (.${result.extension}), so it is not written over the file. Redirect the output to another file.`,
    );
  }
}

/** Says so where the input may well have been meant in another way than it was read. */
function notesOnReading(order: TransformRequest, request: Request, result: ResultText): string[] {
  const { format, items, delimiter } = readingOf(order.invocation);
  if ((format ?? items ?? delimiter) !== undefined) return [];
  if (isSourceReadAsText(order, request, result))
    return ['The file was read as plain lines. To work on a list in it, give --cursor LINE[:COLUMN]'];
  if (result.format === 'jsonl' && isUnformatted(request) && !hasBreak(request.text.trim()))
    return ['The one line was read as a record of JSON Lines. If the list is inside it, give --format json'];
  const isNameless = request.fileName === undefined || request.fileName.startsWith('/dev/');
  const mayHaveHeader = isNameless && result.format === 'lines' && mayBeTable(request);
  return mayHaveHeader ? ['The input was read as lines. If it is a table with a header, give --format csv'] : [];
}

function printedText(source: Input, request: Request, { text, extension }: ResultText): string {
  const keepsMark = contentStart(source.text) > 0 && !dropsMark(source.codec, request.fileName, extension);
  return (keepsMark ? '\ufeff' : '') + text.slice(contentStart(text));
}

export async function transform(order: TransformRequest): Promise<void> {
  checkOrder(order);
  const { file = STANDARD_INPUT, invocation, recipe, encoding, timeLimit } = order;
  const [source, ...lists] = await readInputs([file, ...pathsOfLists(invocation.steps, recipe?.folder)], encoding);
  const { request, result } = await concerning(nameOf(file), () =>
    withProgress(async ({ show }) => {
      const request = requestFor(order, source, lists);
      await prepare(request);
      const call = { task: 'text', request, argument: 'file' };
      const outcome = tryHere([call], timeLimit).at(0) ?? callWatchingPatterns(call, timeLimit, show);
      const result = (await outcome) as ResultText;
      if (order.write) {
        checkWritable(order, request, result);
        if (result.text !== source.text) await replaceText(source, result.text);
      }
      return { request, result };
    }),
  );
  if (!order.write) await printResult(printedText(source, request, result), source.codec);
  if (order.verbose) tell(`${result.summary} (${result.origin})`);
  for (const note of [...notesOnReading(order, request, result), ...result.notes]) tell(`note: ${note}`);
  for (const warning of result.warnings) tell(`warning: ${warning}`);
}
