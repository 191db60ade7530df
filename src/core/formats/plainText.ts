import { attempt } from '../errors';
import { looseName } from '../model/field';
import { contentStart } from '../text/lines';
import { detectDelimiter } from './csv/delimiter';
import { expectedNames, readCsv, SEP_LINE } from './csv/read';
import type { Document, Locate } from './format';
import { findJsonArray } from './json/format';
import { jsonl } from './jsonl/format';
import { openColumns } from './lines/columns';
import { lines } from './lines/format';
import { locateInTable } from './selection';

/** Nearly every record must have the same number of cells; a title or two may differ. */
const CONSISTENT = 1.6;

/** Whether a key that names a column could make more of the text than lines. Only its start is looked at. */
export function mayBeTable({ text }: Document): boolean {
  return attempt(() => detectDelimiter(text, contentStart(text), CONSISTENT)) !== undefined;
}

function openTable(document: Document): Locate | undefined {
  const { text, expects, delimiter, header } = document;
  if (delimiter !== undefined || SEP_LINE.test(text)) return locateInTable(readCsv(document, false));
  const names = expectedNames(document).map(looseName);
  const namesColumn = Boolean(expects?.fields.length);
  if (!namesColumn && names.length === 0 && header === undefined) return undefined;
  const found = detectDelimiter(text, contentStart(text), CONSISTENT);
  const table = found === undefined ? undefined : attempt(() => readCsv({ ...document, delimiter: found }, false));
  const hasName = table?.fields?.some((name) => names.includes(looseName(name)));
  if (!table || !(hasName === true || namesColumn || header !== undefined)) return undefined;
  return hasName !== true && names.length > 0 && openColumns(document) ? undefined : locateInTable(table);
}

/** Text that nothing names: JSON if it is one array, records if a key names a column, else lines. */
export function openPlainText(document: Document): Locate {
  const { text, expects } = document;
  const namesField = expects?.fields.some((field) => typeof field !== 'number');
  return (
    findJsonArray(text, { start: contentStart(text), end: text.length }) ??
    (namesField && /^\s*\{/.test(text) ? attempt(() => jsonl.open(document)) : undefined) ??
    openTable(document) ??
    lines.open(document)
  );
}
