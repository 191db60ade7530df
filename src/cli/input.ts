// Reads files, pipes and standard input as text.
import { createReadStream, fstatSync, readFileSync, statSync, type BigIntStats } from 'node:fs';
import { isatty } from 'node:tty';
import { CollateError, MAX_CHARACTERS } from '../core';
import { causeOf } from '../files/disk';
import { codecFor, decodeExactly } from '../files/encoding';
import { checkNotHalfWritten, type ReadFile } from '../files/replace';
import { checkInputSizes, type Sized } from '../worker/budget';
import { checkFitsHeap } from './runCore';

/** The path that stands for standard input. */
export const STANDARD_INPUT = '-';

const STANDARD_INPUT_NAMES = [STANDARD_INPUT, '/dev/stdin', '/dev/fd/0', '/proc/self/fd/0'];

export interface Input extends ReadFile {
  readonly text: string;
}

interface Measured extends Sized {
  readonly path: string;
  readonly stats: BigIntStats;
}

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

export function unreadable(path: string, problem: unknown): CollateError {
  return new CollateError(`Cannot read ${nameOf(path)}. ${causeOf(problem)}`);
}

function measure(path: string): Measured {
  try {
    const stats = path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (stats.isDirectory()) throw new CollateError('It is a folder.');
    if (stats.isFile() && !STANDARD_INPUT_NAMES.includes(path)) checkNotHalfWritten(path);
    return { path, stats, name: nameOf(path), size: Number(stats.size) };
  } catch (problem) {
    throw unreadable(path, problem);
  }
}

/** Whether two inputs are one pipe or terminal, under whatever names. Windows gives all pipes the number 0. */
function isSameStream({ stats: a }: Measured, { stats: b }: Measured): boolean {
  const isStream = a.isFIFO() || a.isSocket() || (isatty(0) && a.rdev === fstatSync(0, { bigint: true }).rdev);
  return isStream && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

/** What is read from a stream is gone, so a second list from it would be empty. */
function checkEachReadOnce(inputs: readonly Measured[]): void {
  if (inputs.filter(({ path }) => STANDARD_INPUT_NAMES.includes(path)).length > 1)
    throw new CollateError('Standard input can be only one of the lists. Name a file for the other.');
  for (const [at, one] of inputs.entries()) {
    const earlier = inputs.slice(0, at).find((other) => isSameStream(one, other));
    if (earlier) {
      throw new CollateError(
        `Two lists come from one stream (${earlier.name} and ${one.name}), which can be read only once. Name a file for one of them.`,
      );
    }
  }
}

/** The size of a pipe is not known beforehand, so reading stops once it is past the limit. */
async function readBytes({ path, stats }: Measured): Promise<Buffer> {
  if (path !== STANDARD_INPUT && stats.isFile()) return readFileSync(path);
  const stream: AsyncIterable<Buffer> = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_CHARACTERS) break;
  }
  return Buffer.concat(chunks);
}

/** Reads all the inputs of one run. It refuses them before reading any if they are too large together. */
export async function readInputs(paths: readonly string[], encoding = 'utf8'): Promise<Input[]> {
  const measured = paths.map(measure);
  checkEachReadOnce(measured);
  checkInputSizes(measured);
  const inputs: Input[] = [];
  for (const [at, one] of measured.entries()) {
    const { path, stats } = one;
    const fail = (problem: unknown): never => {
      throw unreadable(path, problem);
    };
    const bytes = await readBytes(one).catch(fail);
    measured[at] = { ...one, size: bytes.length };
    checkInputSizes(measured);
    checkFitsHeap(measured);
    // The editor writes "UTF-16LE" as `utf16le`, and the codecs go by its names.
    const decoding = codecFor(bytes, encoding.toLowerCase().replace(/^utf-/, 'utf'));
    inputs.push(
      await decoding
        .then((codec) => ({ path, stats, codec, text: decodeExactly(bytes, codec, '--encoding') }))
        .catch(fail),
    );
  }
  return inputs;
}
