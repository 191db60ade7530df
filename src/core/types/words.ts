import { kindAt, textAt, type Column } from '../model/column';
import { Kind } from '../model/value';
import { SPACE } from '../text/lines';

const DELETE = 127;
const MAX_LENGTH = 20;
const WORD = /^(?:n[/.]?a\.?|[-.]?nan|nat|null|nil|none|undefined|tb[acd]|<(?:na|none|null)>|\\N|[-–—]{1,3}|[?.])$/i;
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR)!)$/i;

/** Whether a text stands in for a value that is not there. Only its column can tell: among countries, `NA` is Namibia. */
export function isPlaceholder(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.length <= MAX_LENGTH && (WORD.test(trimmed) || SPREADSHEET_ERROR.test(trimmed));
}

/** White space alone says nothing about a column's type. */
export function isBlank(column: Column, position: number): boolean {
  const first = column.text.charCodeAt(column.starts[position]);
  // Most cells start with a visible ASCII character, which settles it without making a string.
  if (first > SPACE && first < DELETE && column.ends[position] > column.starts[position]) return false;
  return kindAt(column, position) < Kind.Array && textAt(column, position).trim() === '';
}

/** Reads `true` and `false`, or `yes` and `no`, in any letter case. */
export function parseBoolean(text: string): boolean | undefined {
  if (/^\s*(?:true|yes)\s*$/i.test(text)) return true;
  return /^\s*(?:false|no)\s*$/i.test(text) ? false : undefined;
}
