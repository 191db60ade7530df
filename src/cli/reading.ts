// What the core is told about an input besides its text: its name, and the place that `--cursor` gives.
import { resolve } from 'node:path';
import { CollateError, contentStart, scanLines } from '../core';
import { plural, quoted } from '../core/catalogue';
import { STANDARD_INPUT, type Input } from './input';

/** The name from which the format is detected. It has its folders, since `.git/config` is known by them. */
export function fileNameOf({ path }: Input, nameOfStandardInput: string | undefined): string | undefined {
  return path === STANDARD_INPUT ? nameOfStandardInput : resolve(path);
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
