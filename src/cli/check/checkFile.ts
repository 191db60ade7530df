import { resolve } from 'node:path';
import {
  applyEdits,
  checkMarkers,
  lineAndColumn,
  markersNeedGrammars,
  fixMarkers,
  performTask,
  type Finding,
  type MarkedFile,
  type Range,
} from '../../core';
import { replaceText } from '../../files/replace';
import { prepare } from '../../library';
import { readInputs, type Input } from '../input';
import { recipesFor } from '../settings';
import { concerning } from '../terminal';
import { eachWithinTime } from './timeLimit';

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
  readonly file: MarkedFile;
}

/** The text that a file should have and what is wrong with that, or why it could not be checked. */
export type FileVerdict = ({ readonly text: string } & Omit<CheckedFile, 'isFixed'>) | { readonly failure: unknown };

export async function loadFile(path: string, { encoding }: CheckFlags): Promise<LoadedFile> {
  // A file may be called "-", which would mean standard input.
  const [source] = await readInputs([path === '-' ? './-' : path], encoding);
  return concerning(path, async () => {
    const recipes = /collate:.*recipe/.test(source.text) ? Array.from(recipesFor(path), ({ entry }) => entry) : [];
    const file = { text: source.text, fileName: resolve(path), recipes };
    if (markersNeedGrammars(file)) await prepare({ ...file, steps: [] });
    return { path, source, file };
  });
}

/** The verdict on each file. One whose time runs out keeps its text. */
export function examineFiles(files: readonly LoadedFile[], { fix, timeLimit }: CheckFlags): FileVerdict[] {
  let reached = { text: '', start: 0 };
  const watched = (file: MarkedFile, text = file.text): MarkedFile => {
    reached = { text, start: 0 };
    return { ...file, text, onMarker: ({ start }: Range) => (reached = { text, start }) };
  };
  const examine = ({ file }: LoadedFile): FileVerdict => {
    try {
      const { edits, findings } = fix
        ? fixMarkers(watched(file))
        : { edits: [], findings: checkMarkers(watched(file)) };
      const text = applyEdits(file.text, edits);
      const warnings = fix ? findings.flatMap((finding) => finding.warnings ?? []) : [];
      return {
        text,
        warnings,
        problems: problemsIn(text, edits.length > 0 ? checkMarkers(watched(file, text)) : findings),
      };
    } catch (failure) {
      return { failure };
    }
  };
  return eachWithinTime(files, timeLimit, examine, ({ file }) => {
    // Ending a task frees the syntax trees that the stopped one has left.
    performTask(() => undefined);
    const message = `The check of this file was stopped at this marker after ${timeLimit} s. Simplify its patterns, or raise --time-limit.`;
    const { line } = lineAndColumn(reached.text, reached.start);
    return { text: file.text, problems: [{ line, kind: 'error', message }] };
  });
}

/** Writes the file if its text has changed. */
export function concludeFile({ path, source }: LoadedFile, verdict: FileVerdict): Promise<CheckedFile> {
  return concerning(path, async () => {
    if ('failure' in verdict) throw verdict.failure;
    const isFixed = verdict.text !== source.text;
    if (isFixed) await replaceText(source, verdict.text);
    return { problems: verdict.problems, warnings: verdict.warnings, isFixed };
  });
}
