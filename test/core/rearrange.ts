import fc from 'fast-check';
import { evaluate } from '../../src/core/engine/run/evaluate';
import { parseRequest } from '../../src/core/engine/run/request';
import { applyEdits } from '../../src/core/engine/write/edits';
import { writeInPlace } from '../../src/core/engine/write/inPlace';
import { requestFor } from './helpers';

/** Reads a text, keeps the items at `positions` in that order, and writes it again. */
export function rearrange(fileName, marked, positions, hints = {}) {
  const job = parseRequest({ ...requestFor(fileName, marked), ...hints });
  const results = evaluate(job).results.map((result) => ({ ...result, list: result.list.pick(positions) }));
  return applyEdits(job.document.text, writeInPlace(job, results, { note() {} }).edits);
}

/** Some items, with some of their positions in any order. */
export function withPositions(items) {
  return items.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray([...all.keys()])));
}
