import { computeFile } from '../../core/engine/file';
import { withinLimits } from '../../core/errors';
import { isRecord } from '../../core/operations/options/option';
import { contentStart } from '../../core/text/lines';
import type { DiskFile, FileResult, WorkerRequest } from '../protocol';
import { readText, writeText } from './disk';

async function withText(list: unknown): Promise<unknown> {
  if (Array.isArray(list)) return Promise.all(list.map(withText));
  if (!isRecord(list) || !list.disk) return list;
  const { disk, ...rest } = list;
  return { ...rest, text: (await readText(disk as DiskFile)).text };
}

/** A step, or the description of one, with the text of each list that is too large for the editor to have read. */
export async function withLists<T>(step: T): Promise<T> {
  return isRecord(step) && step.with !== undefined ? { ...step, with: await withText(step.with) } : step;
}

export async function withTexts(request: WorkerRequest): Promise<WorkerRequest> {
  const steps = await Promise.all(request.steps.map(withLists));
  return { ...request, steps, text: request.disk ? (await readText(request.disk)).text : request.text };
}

/** Reads the request's file and writes the result to `temporary`, in the same encoding. */
export async function runOnFile(
  { disk, ...request }: WorkerRequest & { disk: DiskFile },
  temporary: string,
): Promise<FileResult> {
  const { text: source, codec } = await readText(disk);
  const complete = await withTexts({ ...request, text: source });
  const { text, ...report } = withinLimits(() => computeFile(complete));
  // Many readers of JSON refuse the mark that a spreadsheet's CSV starts with, and RFC 8259 lets them.
  const dropsMark = codec.name === 'UTF-8' && report.extension?.startsWith('json') && !/\.json\w?$/i.test(disk.path);
  await writeText(temporary, dropsMark ? text.slice(contentStart(text)) : text, codec);
  return report;
}
