import type { RawStep } from '../core';
import { excerpt, findOperation, isRecord } from '../core/catalogue';

const SEPARATOR = ' - ';
const MAX_PART_CHARACTERS = 60;
// File systems allow a name 255 bytes. Two parts and an extension leave room for the separator and a number.
const MAX_PART_BYTES = 110;
const MAX_EXTENSION_BYTES = 20;

const bytesIn = (text: string): number => new TextEncoder().encode(text).length;

/** Cuts between whole characters as a reader sees them, so that no accent or part of an emoji is left over. */
function shortened(part: string): string {
  const short = excerpt(part, MAX_PART_CHARACTERS);
  if (bytesIn(short) <= MAX_PART_BYTES) return short;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(short)) {
    if (bytesIn(`${kept}${segment}…`) > MAX_PART_BYTES) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** The extension for a result in its source's format. A long text after the last dot is part of the name instead. */
export function extensionOf(sourceName: string): string {
  const extension = /\.([^.]+)$/.exec(sourceName)?.[1];
  return extension !== undefined && bytesIn(extension) <= MAX_EXTENSION_BYTES ? extension : 'txt';
}

/** A key as the user would say it. */
export function describeKey(key: unknown): string {
  if (Array.isArray(key)) return key.map(describeKey).join(', ');
  if (typeof key === 'number') return `column ${key}`;
  if (!isRecord(key)) return String(key);
  if (key.field !== undefined) return describeKey(key.field);
  if (typeof key.expr === 'string') return key.expr;
  return typeof key.pattern === 'string' ? `/${key.pattern}/` : 'item';
}

/** "grouped by city", "last 3". */
export function describeSteps(steps: readonly RawStep[]): string {
  return steps
    .map(({ op, n, by }) => {
      const count = typeof n === 'number' ? ` ${n}` : '';
      return `${findOperation(op).resultName}${count}${by === undefined ? '' : ` by ${describeKey(by)}`}`;
    })
    .join(', ');
}

/** The name of a result's tab, without an extension. It is also the name it is saved under, on any system. */
export function resultTitle(sourceName: string, steps: readonly RawStep[]): string {
  const source = sourceName.includes(SEPARATOR) ? sourceName.replace(/\.\w+$/, '') : sourceName;
  const title = [source, describeSteps(steps) || 'copy'].map(shortened).join(SEPARATOR);
  return title.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
}
