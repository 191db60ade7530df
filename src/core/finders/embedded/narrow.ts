// Reads code within another document as a document of its own.
import { CollateError, noListError } from '../../errors';
import { listedLanguageOf } from '../../languages';
import { entryRulesOf } from '../../languages/entries';
import { trimRange, type Range } from '../../text/lines';
import type { Document } from '../../formats/format';
import { hintedFormat } from '../../formats/hints';
import { markdown } from '../../formats/markdown/format';
import { isHtmlLike, regionsInHtml, regionsInMarkdown, type Region } from './regions';

/** Labels that are neither the editor's id of a language nor one of its extensions. */
const ALIASES = new Map(
  // collate: sort
  Object.entries({
    'c#': 'cs',
    'c++': 'cpp',
    docker: 'dockerfile',
    'f#': 'fs',
    golang: 'go',
    make: 'makefile',
    node: 'js',
    objc: 'objective-c',
    postgresql: 'sql',
    python3: 'py',
    requirements: 'pip-requirements',
    shell: 'sh',
    sqlite: 'sql',
  }),
);

export function regionsOf(document: Document): Region[] {
  const format = hintedFormat(document);
  if (document.format ?? document.items) return [];
  if (format === markdown) return regionsInMarkdown(document.text);
  return !format && isHtmlLike(document) ? regionsInHtml(document.text) : [];
}

/** What detection needs to know about a region. Nothing for plain text and for a language that Collate does not know. */
function hintsFor({ label }: Region): Pick<Document, 'fileName' | 'languageId'> | undefined {
  const name = ALIASES.get(label) ?? label;
  return [{ fileName: `code.${name}` }, { languageId: name }].find(
    (hints) => hintedFormat({ text: '', ...hints }) ?? entryRulesOf(hints) ?? listedLanguageOf(hints),
  );
}

function holds(text: string, region: Region, selection: Range): boolean {
  const { start, end } = selection.start === selection.end ? selection : trimRange(text, selection);
  // After the last line of a fence comes its closing mark.
  const isOnClosingMark = start === region.end && /[\r\n]/.test(text[start - 1]);
  return region.start <= start && end <= region.end && !isOnClosingMark;
}

/** The code that the selections are in, or all code if there are none. These documents have no text. */
export function embeddedKinds(document: Document, selections: readonly Range[]): Document[] {
  const isWanted = (region: Region): boolean =>
    selections.length === 0 || selections.some((selection) => holds(document.text, region, selection));
  const hints = regionsOf(document).flatMap((region) => (isWanted(region) ? (hintsFor(region) ?? []) : []));
  return hints.map((hint) => ({ text: '', ...hint }));
}

/**
 * The code that all the selections are in, if they are. All before it is blanked out and all after it is dropped, so its
 * offsets and line numbers are those of the whole document.
 */
export function narrowed(document: Document, selections: readonly Range[]): Document | undefined {
  const { text } = document;
  const regions = selections.length > 0 ? regionsOf(document) : [];
  const region = regions.find((one) => selections.some((selection) => holds(text, one, selection)) && hintsFor(one));
  if (!region) return undefined;
  if (!selections.every((selection) => holds(text, region, selection))) {
    if (selections.some(({ start, end }) => end > start)) return undefined;
    throw noListError('No list at the cursors, which are not all in one block of code', 'Work on one block at a time');
  }
  const { start, end } = region;
  const check = (changed: string): void => {
    const whole = text.slice(0, start) + changed.slice(start) + text.slice(end);
    if (!regionsOf({ ...document, text: whole }).some((one) => one.start === start && one.end === changed.length))
      throw new CollateError('Nothing was changed, because the result would not stay within its block of code.');
  };
  return {
    ...document,
    fileName: undefined,
    languageId: undefined,
    ...hintsFor(region),
    text: text.slice(0, start).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length)) + text.slice(start, end),
    region: { start, check },
  };
}
