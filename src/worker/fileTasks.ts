import { basename, dirname } from 'node:path';
import { computeText, contentStart, performTask, type Request } from '../core';
import { readText, sizeOf, writeNew } from '../files/disk';
import { codecFor, dropsMark, encodeInChunks, type Codec } from '../files/encoding';
import { clearStaleTemporaries } from '../files/temporary';
import { checkInputSizes, type Sized } from './budget';
import { listsIn, type Call, type FileOrder, type FileResult, type WorkerList } from './protocol';

async function measure({ text, disk, fileName = 'the list' }: WorkerList): Promise<Sized> {
  return disk ? { name: basename(disk.path), size: await sizeOf(disk) } : { name: fileName, size: text.length };
}

/** A step, or the description of one, with the text of each list that the editor has left to the worker. */
async function withLists<T>(step: T): Promise<T> {
  const lists = listsIn([step]);
  if (!lists.some(({ disk }) => disk)) return step;
  const read = [];
  // One at a time, so that the bytes of only one file are in memory beside the texts.
  for (const { disk, ...list } of lists) read.push(disk ? { ...list, text: (await readText(disk)).text } : list);
  return { ...step, with: read };
}

/** The call with the text of every file that it names, and the encoding of the main one if that is such a file. */
export async function readFiles(call: Call): Promise<{ call: Call; codec?: Codec }> {
  const { request } = call;
  checkInputSizes(await Promise.all([request, ...listsIn([...request.steps, call.argument])].map(measure)));
  const main = request.disk && (await readText(request.disk));
  const steps = [];
  for (const step of request.steps) steps.push(await withLists(step));
  const argument = await withLists(call.argument);
  return {
    call: { ...call, request: { ...request, steps, text: main?.text ?? request.text }, argument },
    codec: main?.codec,
  };
}

/** Writes a result to the disk, in the encoding of its source. `codec` is given if the source was read from there. */
export async function writeResult(request: Request, order: FileOrder, codec?: Codec): Promise<FileResult> {
  const { text, ...report } = performTask(() => computeText(request, order.content));
  const used = codec ?? (await codecFor(Buffer.alloc(0), order.encoding));
  // A result that stands for the whole file has a byte-order mark if the file had one. The editor keeps the mark out of
  // a document's text, so for a document only the name of the encoding shows it.
  const isWholeFile = order.content === 'file' || order.content === 'source';
  const hasMark = codec ? isWholeFile && contentStart(request.text) > 0 : /^utf(?:8bom|16)/.test(order.encoding);
  const keepsMark = hasMark && !dropsMark(used, request.fileName, report.extension);
  await clearStaleTemporaries(dirname(order.path));
  const parts = [keepsMark ? '\ufeff' : '', text.slice(contentStart(text))].map((part) => encodeInChunks(part, used));
  await writeNew(order.path, parts);
  return report;
}
