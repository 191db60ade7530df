import { barriersAt } from '../../model/barriers';
import { columnOf } from '../../model/column';
import { named, textValue } from '../../model/construct';
import type { Value } from '../../model/value';
import type { EntryRules } from '../../syntax/entryRules';
import { overlapping, type Range } from '../../text/lines';
import type { Document } from '../../formats/format';
import { Siblings } from '../../layouts/siblings/collection';
import { cautionsAbout, identitiesOf } from './meaning';
import { scanEntries, sectionsOf, type Entry } from './scan';

/** What a key can name. */
export const ENTRY_FIELDS = ['name', 'value'] as const;

/** An entry is its text, as a line is, so that patterns, columns and the lines of other lists match it. */
function valueOf(entry: Entry): Value {
  const attributes = ENTRY_FIELDS.flatMap((field) => {
    const text = entry[field];
    return text === undefined ? [] : [named(field, textValue(text))];
  });
  return { ...textValue(entry.text), attributes, children: (entry.text.match(/\S+/g) ?? []).map(textValue) };
}

/** Comments at the top of a file are about the file, unless other entries have comments too. */
function commentsFrom(text: string, entries: readonly Entry[], comments: readonly Range[]): number | undefined {
  if (text.startsWith('#!')) return 1;
  const isAtTop = comments.length > 0 && text.slice(0, comments[0].start).trim() === '';
  const above = comments.filter(({ end }) => end < entries[0].start);
  const isOnlyComments = above.every(
    ({ end }, at) => text.slice(end, (above[at + 1] ?? entries[0]).start).trim() === '',
  );
  const haveComments = entries.slice(1).some(({ start }, row) => text.slice(entries[row].end, start).trim() !== '');
  return isAtTop && isOnlyComments && !haveComments ? entries[0].start : undefined;
}

/** The settings, patterns or sections of a file. There must be at least one. */
export function listOfEntries(
  { text, eachGroup }: Document,
  rules: EntryRules,
  entries: readonly Entry[],
  comments: readonly Range[],
  title?: string,
): Siblings {
  const { isHeader: areSections } = entries[0];
  const [test, explanation = ''] = rules.fixed ?? [];
  const isFixed = (row: number): boolean => test?.test(entries[row].text) ?? false;
  let identities: readonly string[] | undefined;
  return new Siblings(text, {
    bodies: entries,
    comments,
    commentsFrom: commentsFrom(text, entries, comments),
    description: rules.name,
    noun: areSections ? 'section' : rules.noun,
    title,
    fileType: { languageId: rules.languageIds[0], extension: rules.extension },
    canBecomeLines: true,
    sortKeys: (rows) => columnOf(rows.length, (at) => textValue(entries[rows[at]].name ?? entries[rows[at]].text)),
    hasRepeatableNames: true,
    holdsAcrossFiles: true,
    identityOf: (row) => (identities ??= identitiesOf(entries, rules))[row],
    sortsEachGroup: eachGroup === true || !rules.header,
    opensList: () => areSections === true,
    barriers: barriersAt(entries.length, { isFixed }, explanation),
    cautions: (rows) => cautionsAbout(entries, rows, rules),
    valueOf: (row) => valueOf(entries[row]),
    reread(changed, range) {
      const scanned = scanEntries(changed, rules);
      return overlapping(areSections ? sectionsOf(changed, scanned) : scanned.entries, range);
    },
  });
}
