// What a cursor or a selection means in a file of settings, patterns or requirements.
import { noListAtCursorError, noListError } from '../../errors';
import { checkParsedLength } from '../../limits';
import type { Target } from '../../model/collection';
import type { EntryRules } from '../../syntax/entryRules';
import { hasBreak, trimRange, wholeLines, type Range } from '../../text/lines';
import { excerpt } from '../../text/phrases';
import { expectedNames } from '../../formats/csv/read';
import { namedFields, type Document, type FindList, type SelectionContext } from '../../formats/format';
import { lines } from '../../formats/lines/format';
import { touchedBy } from '../../layouts/selection';
import { continuedLines } from '../../layouts/siblings/continued';
import { Entries, ENTRY_FIELDS } from './collection';
import { scanEntries, sectionsOf, type Entry, type ScannedEntries } from './scan';

class EntryFinder {
  private readonly text: string;
  private readonly scanned: ScannedEntries;
  /** Each list by its first entry. */
  private readonly known = new Map<Entry, Entries>();
  private readonly sections: readonly Entry[];
  readonly isOnePerLine: boolean;

  constructor(
    private readonly document: Document,
    private readonly rules: EntryRules,
  ) {
    this.text = document.text;
    checkParsedLength(this.text, rules.name);
    this.scanned = scanEntries(this.text, rules);
    this.sections = sectionsOf(this.text, this.scanned);
    this.isOnePerLine =
      !rules.header && !this.scanned.entries.some(({ start, end }) => hasBreak(this.text.slice(start, end)));
  }

  /** Much configuration that is called INI has braces or statements instead, as that of nginx has. */
  get isOtherSyntax(): boolean {
    const { entries } = this.scanned;
    if (!this.rules.header || this.sections.length > 0) return false;
    const isStatement = ({ name, text }: Entry): boolean => name === undefined || /[{};][ \t]*$/m.test(text);
    return entries.some(isStatement) || !entries.some(({ text }) => text.includes('='));
  }

  private listOf(entries: readonly Entry[], title?: string): Entries {
    const { document, rules, scanned, known } = this;
    const list = known.get(entries[0]) ?? new Entries(document, rules, entries, scanned.comments, title);
    known.set(entries[0], list);
    return list;
  }

  /** The entries of the section around an offset, or all of them in a file without sections. */
  private entriesAt(offset: number): Entries | undefined {
    const section = this.sections.findLast(({ start }) => start <= offset);
    const limit = this.sections.find(({ start }) => start > offset)?.start ?? Infinity;
    const entries = this.scanned.entries.filter(({ start }) => start > (section?.start ?? -1) && start < limit);
    const hasOddLine = this.rules.header && entries.some(({ name }) => name === undefined);
    if (entries.length === 0 || hasOddLine) return undefined;
    return this.listOf(entries, section && `[${excerpt(section.name ?? '')}]`);
  }

  atCursor(offset: number): Target | undefined {
    const { entries, comments } = this.scanned;
    if (entries.length === 0 && comments.length > 0) throw noListAtCursorError();
    const { start } = wholeLines(this.text, { start: offset, end: offset });
    const isOnHeader = this.sections.length > 1 && this.sections.some((section) => section.start === start);
    const collection = isOnHeader ? this.listOf(this.sections) : this.entriesAt(offset);
    return collection && { collection };
  }

  inSelection(selection: Range, { isOneOfSeveral }: SelectionContext): Target | undefined {
    const { text, document, scanned } = this;
    const range = trimRange(text, selection);
    const covered = wholeLines(text, range);
    const selected = text.slice(range.start, range.end);
    const isWholeLine = selected === text.slice(covered.start, covered.end).trim();
    if (!hasBreak(selected) && !(isOneOfSeveral && isWholeLine)) return undefined;
    const touched = scanned.entries.filter(({ start, end }) => start < range.end && end > range.start);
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
    return list && touchedBy(list, range);
  }
}

export function findEntries(document: Document, rules: EntryRules): FindList {
  const { delimiter, header, quoting } = document;
  const isField = (name: string): boolean => ENTRY_FIELDS.some((field) => field === name);
  // Any other field, like an option of tables, says that the lines have columns.
  if (!namedFields(document).every(isField) || (delimiter ?? header ?? quoting) !== undefined) return () => undefined;
  const namesField = expectedNames(document).some(isField);
  let finder: EntryFinder | undefined;
  return (selection, context) => {
    // A file with sections has several lists, and none is the main one.
    if (!selection && rules.header) return undefined;
    finder ??= new EntryFinder(document, rules);
    if (finder.isOtherSyntax) return undefined;
    const isCursor = !selection || selection.start === selection.end;
    const found = isCursor ? finder.atCursor(selection?.start ?? 0) : finder.inSelection(selection, context);
    return found && { ...found, isOnePerLine: finder.isOnePerLine && !namesField };
  };
}
