import { resolve } from 'node:path';
import { applyEdits, lineAndColumn, markersNeedGrammars, type Finding, type Fixes } from '../../core';
import { replaceText } from '../../files/replace';
import { prepare } from '../../library';
import type { Call } from '../../worker/protocol';
import type { CommonFlags } from '../commonFlags';
import { readInputs, type Input } from '../input';
import { callWorker } from '../runCore';
import { recipesFor } from '../settings';
import { concerning } from '../terminal';

export interface CheckFlags extends CommonFlags {
  readonly fix?: boolean;
}

/** A finding at its line. */
export interface Problem extends Pick<Finding, 'kind' | 'message'> {
  readonly line: number;
}

export interface CheckedFile {
  /** What is wrong with the file as it is now. */
  readonly problems: readonly Problem[];
  readonly isFixed: boolean;
  /** How the fix may have changed what the file means. */
  readonly warnings?: readonly string[];
}

/** The findings are in order, so each line break is counted once. */
function problemsIn(text: string, findings: readonly Finding[]): Problem[] {
  let [line, counted] = [1, 0];
  return findings.map(({ start, kind, message }) => {
    line += lineAndColumn(text.slice(counted, start), start - counted).line - 1;
    counted = start;
    return { line, kind, message };
  });
}

/** A file that has been read, and whose grammars are loaded. */
export interface LoadedFile {
  readonly path: string;
  readonly source: Input;
  readonly call: Call;
}

export async function loadFile(path: string, { encoding, fix }: CheckFlags): Promise<LoadedFile> {
  // A file may be called "-", which would mean standard input.
  const [source] = await readInputs([path === '-' ? './-' : path], encoding);
  return concerning(path, async () => {
    const recipes = /collate:.*recipe/.test(source.text) ? Array.from(recipesFor(path), ({ entry }) => entry) : [];
    const request = { text: source.text, fileName: resolve(path), steps: [] };
    if (markersNeedGrammars(request)) await prepare(request);
    return { path, source, call: { task: fix ? 'fixMarkers' : 'checkMarkers', request, argument: { recipes } } };
  });
}

/** If the time runs out, the result is an error at the marker that was reached. The clock starts when the work does. */
async function examineInWorker(call: Call, seconds: number): Promise<unknown> {
  const stopping = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let start = 0;
  try {
    return await callWorker(call, {
      signal: stopping.signal,
      onMarker(marker) {
        timer ??= setTimeout(() => stopping.abort(), seconds * 1000);
        start = marker?.start ?? 0;
      },
    });
  } catch (problem) {
    if (!stopping.signal.aborted) throw problem;
    const message = `The check of this file was stopped at this marker after ${seconds} s. Simplify its patterns, or raise --time-limit.`;
    return [{ start, kind: 'error', message }];
  } finally {
    clearTimeout(timer);
  }
}

/** Checks a file, and writes it if it was fixed. `tried` is the outcome of its call, if that was quick. */
export function checkFile(
  { path, source, call }: LoadedFile,
  { timeLimit }: CheckFlags,
  tried?: Promise<unknown>,
): Promise<CheckedFile> {
  return concerning(path, async () => {
    const result = (await (tried ?? examineInWorker(call, timeLimit))) as Finding[] | Fixes;
    if (Array.isArray(result)) return { problems: problemsIn(source.text, result), isFixed: false };
    const text = applyEdits(source.text, result.edits);
    const isFixed = text !== source.text;
    if (isFixed) await replaceText(source, text);
    const warnings = result.findings.flatMap((finding) => finding.warnings ?? []);
    return { problems: problemsIn(text, result.remaining), warnings, isFixed };
  });
}
