import type { FilterChoice, Gesture } from '../../core';
import { isRecord, type RawOptions } from '../../core/catalogue';
import type { Button, FromPage } from '../../panel/messages';

/** A message about one version of a table. */
export type TableMessage = Exclude<FromPage, { kind: 'ready' }>;

/** The page asks for far fewer rows at a time. */
const MAX_ROWS = 1000;
const BUTTONS: readonly Button[] = ['apply', 'open', 'copy', 'saveRecipe'];
const PLAIN_ACTIONS = ['sort', 'group', 'count', 'unique', 'omit'] as const;

function refuse(name: string): never {
  throw new Error(`The table panel sent a message whose ${name} is not valid, so nothing was done.`);
}

const record = (value: unknown, name: string): RawOptions => (isRecord(value) ? value : refuse(name));
const text = (value: unknown, name: string): string => (typeof value === 'string' ? value : refuse(name));
const flag = (value: unknown, name: string): boolean => (typeof value === 'boolean' ? value : refuse(name));

function wholeNumber(value: unknown, name: string, most = Number.MAX_SAFE_INTEGER): number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most ? value : refuse(name);
}

function checkChoice({ values, keepsMissing, keepsUnlisted, from, to }: RawOptions): FilterChoice {
  if (values === undefined)
    return { ...(from !== undefined && { from: text(from, 'from') }), ...(to !== undefined && { to: text(to, 'to') }) };
  return {
    values: Array.isArray(values) ? values.map((value) => text(value, 'values')) : refuse('values'),
    keepsMissing: flag(keepsMissing, 'keepsMissing'),
    ...(keepsUnlisted !== undefined && { keepsUnlisted: flag(keepsUnlisted, 'keepsUnlisted') }),
  };
}

function checkGesture(raw: RawOptions): Gesture {
  const column = wholeNumber(raw.column, 'column');
  if (raw.action === 'rename') return { column, action: 'rename', name: text(raw.name, 'name') };
  if (raw.action === 'filter') return { column, action: 'filter', choice: checkChoice(record(raw.choice, 'choice')) };
  return { column, action: PLAIN_ACTIONS.find((action) => action === raw.action) ?? refuse('action') };
}

/** Builds the message anew from the fields that its kind has, so that nothing else from the page goes any further. */
export function checkPageMessage(message: unknown): TableMessage {
  const raw = record(message, 'form');
  const { kind } = raw;
  const version = wholeNumber(raw.version, 'version');
  switch (kind) {
    case 'rows':
      return {
        kind,
        version,
        first: wholeNumber(raw.first, 'first'),
        count: wholeNumber(raw.count, 'count', MAX_ROWS),
      };
    case 'choices':
      return { kind, version, column: wholeNumber(raw.column, 'column') };
    case 'gesture':
      return { kind, version, gesture: checkGesture(record(raw.gesture, 'gesture')) };
    case 'removeStep':
      return { kind, version, step: wholeNumber(raw.step, 'step') };
    case 'fold':
    case 'reveal':
      return { kind, version, row: wholeNumber(raw.row, 'row') };
    case 'button':
      return { kind, version, button: BUTTONS.find((button) => button === raw.button) ?? refuse('button') };
    default:
      return refuse('kind');
  }
}
