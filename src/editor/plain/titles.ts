import type { RawStep } from '../../core/engine/request';
import { findOperation } from '../../core/operations';
import { isRecord } from '../../core/operations/options/option';
import { excerpt } from '../../core/text/phrases';

const SEPARATOR = ' - ';
const MAX_TITLE = 60;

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
  const title = [source, describeSteps(steps) || 'copy'].map((part) => excerpt(part, MAX_TITLE)).join(SEPARATOR);
  return title.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
}
