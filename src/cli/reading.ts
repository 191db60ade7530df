// Decides how an input is read. The editor has a language and a cursor to go by, and the command line has neither.
import { resolve } from 'node:path';
import { CollateError, contentStart, kindOfFile, lineEnd, scanLines, type Request } from '../core';
import { plural, quoted } from '../core/catalogue';
import { STANDARD_INPUT, type Input } from './input';

type Text = Pick<Request, 'text' | 'fileName'>;

/** The name from which the format is detected. It has its folders, since `.git/config` is known by them. */
export function fileNameOf({ path }: Input, nameOfStandardInput: string | undefined): string | undefined {
  return path === STANDARD_INPUT ? nameOfStandardInput : resolve(path);
}

function isJsonObject(text: string): boolean {
  if (!text.startsWith('{')) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The format of JSON whose name does not show it, as in a pipe or `.babelrc`. A bracket alone on the first line is enough,
 * so that JSON that was cut short is an error and not a list of lines. One object on one line is a record, so that
 * a pipe of JSON Lines means the same however few are left. The core itself knows an array.
 */
export function sniffJson({ text, fileName }: Text): 'json' | 'jsonl' | undefined {
  if (!/^\s*[[{]/.test(text) || /\.(?:txt|log)$/i.test(fileName ?? '')) return undefined;
  if (kindOfFile({ text, fileName }) !== 'text') return undefined;
  const content = text.trim();
  const firstLine = content.slice(0, lineEnd(content, 0)).trimEnd();
  if (isJsonObject(firstLine)) return 'jsonl';
  return (firstLine.length === 1 && content.length > 1) || isJsonObject(content) ? 'json' : undefined;
}

/** The offset of `LINE` or `LINE:COLUMN`. A line alone means its first character that is not white space. */
export function offsetOf(place: string, text: string): number {
  if (!/^[1-9]\d*(?::[1-9]\d*)?$/.test(place))
    throw new CollateError(`--cursor takes a line, or a line and a column such as 12:5, not ${quoted(place)}.`);
  const numbers = place.split(':').map(Number);
  const [line, column] = [numbers[0], numbers.at(1)];
  const { starts, ends } = scanLines(text, contentStart(text), line);
  if (line > starts.length)
    throw new CollateError(`--cursor names line ${line}, but the text has ${plural(starts.length, 'line')}.`);
  const content = text.slice(starts[line - 1], ends[line - 1]);
  if (column !== undefined && column > content.length + 1)
    throw new CollateError(
      `--cursor names column ${column}, but line ${line} has ${plural(content.length, 'character')}.`,
    );
  return starts[line - 1] + (column === undefined ? content.length - content.trimStart().length : column - 1);
}
