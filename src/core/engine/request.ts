import { CollateError } from '../errors';
import type { Document } from '../formats/format';
import type { FormatId } from '../model/collection';
import { findOperation } from '../operations';
import type { Step } from '../operations/definition';
import { invalidOption, isRecord } from '../operations/options/option';
import { readingOptions } from '../operations/options/reading';
import type { Range } from '../text/lines';

export interface RawStep {
  readonly op: string;
  readonly [option: string]: unknown;
}

export interface Request {
  readonly text: string;
  readonly steps: readonly RawStep[];
  /** Hints for detection. */
  readonly fileName?: string;
  readonly languageId?: string;
  /** Overrides detection. */
  readonly format?: FormatId;
  /** UTF-16 offsets. An empty selection is a cursor. */
  readonly selections?: readonly (readonly [number, number])[];
}

/** A request that has been checked. */
export interface Job {
  readonly document: Document;
  readonly steps: readonly Step[];
  readonly selections: readonly Range[];
}

export function parseSteps(steps: unknown): Step[] {
  if (!Array.isArray(steps)) throw new CollateError('steps must be an array such as [{"op": "sort"}].');
  return steps.map((step: unknown, at) => {
    if (!isRecord(step) || typeof step.op !== 'string') {
      throw new CollateError(`Step ${at + 1} must be an object that names an operation, such as {"op": "sort"}.`);
    }
    const { op, ...options } = step;
    return findOperation(op).prepare(options);
  });
}

function parseSelections(selections: unknown, length: number): Range[] {
  const isOffset = (offset: unknown): offset is number =>
    typeof offset === 'number' && Number.isInteger(offset) && offset >= 0 && offset <= length;
  const accepts = `an array of [start, end] offsets from 0 to ${length}`;
  if (!Array.isArray(selections)) throw invalidOption('selections', accepts, selections);
  return selections
    .map((pair: unknown) => {
      if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(isOffset))
        throw invalidOption('selections', accepts, pair);
      return { start: Math.min(...pair), end: Math.max(...pair) };
    })
    .sort((a, b) => a.start - b.start);
}

export function parseRequest(request: Request): Job {
  const { text, fileName, languageId } = request;
  if (typeof text !== 'string') throw invalidOption('text', 'text', text);
  return {
    document: { text, fileName, languageId, format: readingOptions.format.parse(request.format, 'format') },
    steps: parseSteps(request.steps),
    selections: parseSelections(request.selections ?? [], text.length),
  };
}
