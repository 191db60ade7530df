// What a cursor or a selection means in a file of settings, patterns or requirements.
import { cached } from '../../algorithms/cached';
import { noListAtCursorError, noListError } from '../../errors';
import { checkParsedLength } from '../../limits';
import type { Collection } from '../../model/collection';
import type { EntryRules } from '../../syntax/entryRules';
import { hasBreak, overlapping, trimRange, wholeLines, type Range } from '../../text/lines';
import { excerpt } from '../../text/phrases';
import { expectedNames } from '../../formats/csv/read';
import {
  namedFields,
  type Document,
  type FoundTarget,
  type ListFinder,
  type SelectionContext,
} from '../../formats/format';
import { lines } from '../../formats/lines/format';
import { touchedBy } from '../../layouts/selection';
import { continuedLines } from '../../layouts/siblings/continued';
import { ENTRY_FIELDS, listOfEntries } from './collection';
import { scanEntries, sectionsOf, type Entry, type ScannedEntries } from './scan';

function isField(name: string): boolean {
  return ENTRY_FIELDS.some((field) => field === name);
}

class EntryFinder implements ListFinder {
  private readonly text: string;
  private readonly scanned: ScannedEntries;
  /** Each list by its first entry. */
  private readonly known = new Map<Entry, Collection>();
  private readonly sections: readonly Entry[];
  private readonly isOnePerLine: boolean;

  constructor(
    private readonly document: Document,
    private readonly rules: EntryRules,
  ) {
    this.text = document.text;
    checkParsedLength(this.text, rules.name);
    this.scanned = scanEntries(this.text, rules);
    this.sections = sectionsOf(this.text, this.scanned);
    const namesField = expectedNames(document).some(isField);
    this.isOnePerLine =
      !namesField &&
      !rules.header &&
      !this.scanned.entries.some(({ start, end }) => hasBreak(this.text.slice(start, end)));
  }

  /** Much configuration that is called INI has braces or statements instead, as that of nginx has. */
  private get isOtherSyntax(): boolean {
    const { entries } = this.scanned;
    if (!this.rules.header || this.sections.length > 0) return false;
    const isStatement = ({ name, text }: Entry): boolean => name === undefined || /[{};][ \t]*$/m.test(text);
    return entries.some(isStatement) || !entries.some(({ text }) => text.includes('='));
  }

  private listOf(entries: readonly Entry[], title?: string): Collection {
    const { document, rules, scanned, known } = this;
    return cached(known, entries[0], () => listOfEntries(document, rules, entries, scanned.comments, title));
  }

  /** The entries of the section around an offset, or all of them in a file without sections. */
  private entriesAt(offset: number): Collection | undefined {
    const section = this.sections.findLast(({ start }) => start <= offset);
    const limit = this.sections.find(({ start }) => start > offset)?.start ?? Infinity;
    const entries = this.scanned.entries.filter(({ start }) => start > (section?.start ?? -1) && start < limit);
    const hasOddLine = this.rules.header && entries.some(({ name }) => name === undefined);
    if (entries.length === 0 || hasOddLine) return undefined;
    return this.listOf(entries, section && `[${excerpt(section.name ?? '')}]`);
  }

  atCursor(offset: number): FoundTarget | undefined {
    if (this.isOtherSyntax) return undefined;
    const { entries, comments } = this.scanned;
    if (entries.length === 0 && comments.length > 0) throw noListAtCursorError();
    const { start } = wholeLines(this.text, { start: offset, end: offset });
    const isOnHeader = this.sections.length > 1 && this.sections.some((section) => section.start === start);
    const collection = isOnHeader ? this.listOf(this.sections) : this.entriesAt(offset);
    return collection && { collection, isOnePerLine: this.isOnePerLine };
  }

  inSelection(selection: Range, { isOneOfSeveral }: SelectionContext): FoundTarget | undefined {
    const { text, document, scanned } = this;
    const range = trimRange(text, selection);
    const covered = wholeLines(text, range);
    const selected = text.slice(range.start, range.end);
    const isWholeLine = selected === text.slice(covered.start, covered.end).trim();
    if (this.isOtherSyntax || (!hasBreak(selected) && !(isOneOfSeveral && isWholeLine))) return undefined;
    const touched = overlapping(scanned.entries, range);
    if (touched.length === 0) return undefined;
    if (touched.length === 1 && covered.start > touched[0].start)
      return continuedLines(document, covered) ?? lines.open(document)(selection);

    const headers = touched.filter(({ isHeader }) => isHeader);
    if (headers.length > Number(touched[0].isHeader ?? false) || (isOneOfSeveral && headers.length > 0)) {
      const next = scanned.entries.find(({ start }) => start >= range.end);
      if (touched[0].isHeader && (!next || next.isHeader)) return touchedBy(this.listOf(this.sections), range);
      throw noListError('No list in the selection, which cuts through a section', 'Select whole sections or some keys');
    }
    const list = this.entriesAt(touched[0].start);
    return list && { ...touchedBy(list, range), isOnePerLine: this.isOnePerLine };
  }
}

/** Gives nothing if a field or an option of tables says that the lines have columns. */
export function entryFinderFor(document: Document, rules: EntryRules): ListFinder | undefined {
  const { delimiter, header, quoting } = document;
  if (!namedFields(document).every(isField) || (delimiter ?? header ?? quoting) !== undefined) return undefined;
  return new EntryFinder(document, rules);
}
