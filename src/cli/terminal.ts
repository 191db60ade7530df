// All that the command line writes to standard output and standard error.
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { CollateError } from '../core';
import { causeOf } from '../files/disk';
import { encodeInChunks, type Codec } from '../files/encoding';

/** Control characters, and those that turn the direction of text. A terminal would obey them. */
const UNSAFE_IN_LINE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const UNSAFE_IN_TEXT = new RegExp(String.raw`(?!\t|\r?\n)${UNSAFE_IN_LINE.source}`, 'gu');

function asCodePoint(character: string): string {
  return `‹U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}›`;
}

export function safeLine(text: string): string {
  return text.replace(UNSAFE_IN_LINE, asCodePoint);
}

export function safeText(text: string): string {
  return text.replace(UNSAFE_IN_TEXT, asCodePoint);
}

/** A reader such as `head` may close the pipe early. That is no error, and the rest of the output is dropped. */
let isOutputClosed = false;

/** Node's stream for a file takes a partial write for a whole one, so only pipes and terminals go through the stream. */
async function writeChunk(chunk: Buffer | string): Promise<void> {
  const output: NodeJS.WritableStream = process.stdout;
  if (!(output instanceof Socket)) {
    writeFileSync(process.stdout.fd, chunk);
    return;
  }
  await new Promise<void>((resolve, reject) =>
    output.write(chunk, (problem) => (problem ? reject(problem) : resolve())),
  );
}

export async function writeOutput(chunks: Iterable<Buffer | string>): Promise<void> {
  for (const chunk of chunks) {
    if (isOutputClosed) return;
    try {
      await writeChunk(chunk);
    } catch (problem) {
      isOutputClosed = true;
      if (!['EPIPE', 'ECONNRESET', 'EOF'].includes((problem as NodeJS.ErrnoException).code ?? ''))
        throw new CollateError(`Cannot write the result. ${causeOf(problem)}`);
    }
  }
}

/** A file or a pipe gets the exact bytes. A terminal gets text that it can show. */
export function printResult(text: string, codec: Codec): Promise<void> {
  // All of it is encoded first, so that a character that the encoding lacks leaves no half of a result.
  return writeOutput(process.stdout.isTTY ? [safeText(text.replace(/^\ufeff/, ''))] : [...encodeInChunks(text, codec)]);
}

export function printLines(lines: readonly string[]): Promise<void> {
  return writeOutput(lines.map((line) => `${safeLine(line)}\n`));
}

/** Writes one line to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${safeLine(message)}\n`);
}

export function reportProblem(problem: unknown): void {
  if (problem instanceof CollateError) return tell(`error: ${problem.message}`);
  const details = problem instanceof Error ? (problem.stack ?? problem.message) : String(problem);
  process.stderr.write(`error: This is a fault in Collate.\n${safeText(details)}\n`);
}

/** Runs work on a file, and puts the file's name before the message of any error. */
export async function concerning<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (problem) {
    throw problem instanceof CollateError ? new CollateError(`${name}: ${problem.message}`) : problem;
  }
}
