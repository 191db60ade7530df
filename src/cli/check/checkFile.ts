import { resolve } from 'node:path';
import {
  applyEdits,
  checkMarkers,
  lineAndColumn,
  markersNeedGrammars,
  mendMarkers,
  performTask,
  type Finding,
  type MarkedFile,
  type Range,
} from '../../core';
import { replaceText } from '../../files/replace';
import { prepare } from '../../library';
import { readInputs } from '../input';
import { recipesFor } from '../settings';
import { concerning } from '../terminal';
import { withinTime } from './timeLimit';

export interface CheckFlags {
  readonly fix?: boolean;
  readonly encoding?: string;
  /** In seconds. */
  readonly timeLimit: number;
}

/** A finding at its line. */
export interface Problem extends Pick<Finding, 'kind' | 'message'> {
  readonly line: number;
}

export interface CheckedFile {
  /** What is wrong with the file as it is now. */
  readonly problems: readonly Problem[];
  readonly isFixed: boolean;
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

/** The text that the file should have, and what is wrong with that. If time runs out, the text stays as it is. */
function examine(file: MarkedFile, { fix, timeLimit }: CheckFlags): { text: string; problems: Problem[] } {
  let current = { text: file.text, start: 0 };
  const watched = (text: string): MarkedFile => ({
    ...file,
    text,
    onMarker: ({ start }: Range) => (current = { text, start }),
  });
  const result = withinTime(timeLimit, () => {
    if (!fix) return { text: file.text, findings: checkMarkers(watched(file.text)) };
    const { edits, findings } = mendMarkers(watched(file.text));
    const text = applyEdits(file.text, edits);
    return { text, findings: edits.length > 0 ? checkMarkers(watched(text)) : findings };
  });
  if (result) return { text: result.text, problems: problemsIn(result.text, result.findings) };
  // Ending a task frees the syntax trees that the stopped one has left.
  performTask(() => undefined);
  const message = `The check of this file was stopped at this marker after ${timeLimit} s. Simplify its patterns, or raise --time-limit.`;
  return {
    text: file.text,
    problems: [{ line: lineAndColumn(current.text, current.start).line, kind: 'error', message }],
  };
}

export async function checkFile(path: string, flags: CheckFlags): Promise<CheckedFile> {
  // A file may be called "-", which would mean standard input.
  const [source] = await readInputs([path === '-' ? './-' : path], flags.encoding);
  return concerning(path, async () => {
    const recipes = /collate:.*recipe/.test(source.text) ? Array.from(recipesFor(path), ({ entry }) => entry) : [];
    const file = { text: source.text, fileName: resolve(path), recipes };
    if (markersNeedGrammars(file)) await prepare({ ...file, steps: [] });
    const { text, problems } = examine(file, flags);
    const isFixed = text !== source.text;
    if (isFixed) await replaceText(source, text);
    return { problems, isFixed };
  });
}
