// A heading with all that is below it, up to the next heading that is not deeper.
import type { Collection, Target } from '../../model/collection';
import { named, textValue } from '../../model/construct';
import { lineEnd, lineStart, trimRange, type Range } from '../../text/lines';
import { findMarkerLines, type MarkerLine } from '../../text/markerLines';
import { excerpt } from '../../text/phrases';
import type { SelectionContext } from '../format';
import { touchedBy } from '../../layouts/selection';
import { Siblings } from '../../layouts/siblings/collection';
import { outlineOf, type Heading, type Outline } from './blocks';
import { displayIn } from './text';

const ANCHOR = /^<a (?:name|id)=[^>]*>\s*(?:<\/a>)?\s*$/;
const RULE = /^ {0,3}([-*_])(?: *\1){2,}\s*$/;

/** The last line before an offset that is not blank. */
function lineBefore(text: string, offset: number): Range {
  let end = offset;
  while (end > 0 && /\s/.test(text[end - 1])) end--;
  return { start: lineStart(text, end), end: lineEnd(text, end) };
}

/** An anchor above a heading is the target of links to that section. */
function sectionStart(text: string, heading: Heading): number {
  const above = lineBefore(text, heading.start);
  return ANCHOR.test(text.slice(above.start, above.end)) ? above.start : heading.start;
}

/** The headings of one level under one parent, and the heading that ends the last of their sections. */
function familyOf(
  headings: readonly Heading[],
  own: Heading,
): { parent?: Heading; members: Heading[]; next?: Heading } {
  const parent = headings.findLast(({ level, start }) => level < own.level && start < own.start);
  const next = headings.find(({ level, start }) => level < own.level && start > own.start);
  const isMember = ({ level, start }: Heading): boolean =>
    level === own.level && start > (parent?.start ?? -1) && start < (next?.start ?? Infinity);
  return { parent, members: headings.filter(isMember), next };
}

/** The first label that `definer` defines a link for and that `user` mentions. */
function sharedLabel(definer: string, user: string): string | undefined {
  const labels = Array.from(definer.matchAll(/^ {0,3}(\[[^\]]+\]):/gm), (definition) => definition[1]);
  const words = labels.length > 0 ? user.toLowerCase() : '';
  return labels.find((label) => words.includes(label.toLowerCase()));
}

/** Where the last section ends. Link definitions below it that the other sections use are not its own. */
function endOfLast(text: string, { contentEnds }: Outline, first: Range, last: Range): number {
  const contentEnd = contentEnds.findLast((end) => lineBefore(text, end).end <= last.end) ?? last.end;
  const end = Math.max(lineEnd(text, last.start), lineBefore(text, contentEnd).end);
  return sharedLabel(text.slice(end, last.end), text.slice(first.start, last.start)) === undefined ? last.end : end;
}

function warningsAboutLinks(text: string, bodies: readonly Range[], rows: Uint32Array): string[] {
  const kept = new Set(rows);
  const removed = bodies.filter((_, row) => !kept.has(row));
  const rest = [...removed, undefined].map((body, at) => text.slice(at > 0 ? removed[at - 1].end : 0, body?.start));
  const label = sharedLabel(removed.map(({ start, end }) => text.slice(start, end)).join('\n'), rest.join('\n'));
  return label === undefined
    ? []
    : [`A section that was removed defined the link ${excerpt(label)}, which is still used`];
}

/** Where a section's text ends. The markers after it are about the sections, unless they close a block within it. */
function endBeforeMarkers(text: string, start: number, next: number): number {
  let { end } = lineBefore(text, next);
  const markers = findMarkerLines(text, { start, end });
  const count = (kind: MarkerLine['kind']): number => markers.filter((marker) => marker.kind === kind).length;
  for (let last = markers.at(-1); last?.isAlone && last.end === end; last = markers.at(-1)) {
    if (last.kind === 'end' && count('start') >= count('end')) break;
    ({ end } = lineBefore(text, last.start));
    markers.pop();
  }
  return end;
}

/** The sections without what belongs to the document: rules between all of them, and link definitions at its end. */
function bodiesOf(text: string, outline: Outline, members: readonly Heading[], next?: Heading): Range[] {
  const starts = [...members, next].map((heading) => (heading ? sectionStart(text, heading) : text.length));
  const bodies = members.map((_, at) => ({
    start: starts[at],
    end: endBeforeMarkers(text, starts[at], starts[at + 1]),
  }));
  const [others, last] = [bodies.slice(0, -1), bodies[bodies.length - 1]];
  const endsInDefinition = ({ end }: Range): boolean => /^ {0,3}\[.+\]:/.test(text.slice(lineStart(text, end), end));
  if (!next && !others.some(endsInDefinition)) last.end = endOfLast(text, outline, bodies[0], last);
  const headingEnds = new Set(outline.headings.map(({ end }) => end));
  const endsInRule = ({ end }: Range): boolean =>
    RULE.test(text.slice(lineStart(text, end), end)) && !headingEnds.has(end);
  if (others.length > 0 && others.every(endsInRule) && !endsInRule(last))
    for (const body of others) body.end = lineBefore(text, lineStart(text, body.end)).end;
  return bodies;
}

export class SectionFinder {
  /** Each list of sections by its first heading. */
  private readonly known = new Map<Heading, Collection>();

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
  ) {}

  private around(heading: Heading): Collection {
    const { text, outline, known } = this;
    const { parent, members, next } = familyOf(outline.headings, heading);
    const found = known.get(members[0]);
    if (found) return found;
    const bodies = bodiesOf(text, outline, members, next);
    const display = displayIn(text);
    const titles = new Set(outline.headings.map(({ title }) => title));
    const collection = new Siblings(text, {
      bodies,
      comments: [],
      description: 'Markdown sections',
      noun: 'section',
      title: parent && excerpt(display(parent.title)),
      fileType: { languageId: 'markdown', extension: 'md' },
      hasRepeatableNames: true,
      cautions: (rows) => warningsAboutLinks(text, bodies, rows),
      valueOf(row) {
        const name = display(members[row].title);
        const content = text.slice(bodies[row].start, bodies[row].end);
        return { ...textValue(content), name, attributes: [named('name', textValue(name))] };
      },
      reread(changed, range, count) {
        // Text that now touches a heading may have taken it in, or become a part of it.
        const { headings } = outlineOf(changed);
        const written = headings.filter(({ start }) => start >= range.start && start < range.end);
        const isSame =
          written.filter(({ level }) => level <= heading.level).length === count &&
          written.every(({ title }) => titles.has(title)) &&
          (!next || headings.find(({ start }) => start >= range.end)?.title === next.title);
        return isSame ? 'unchecked' : undefined;
      },
    });
    known.set(members[0], collection);
    return collection;
  }

  /** The sections that a cursor on a heading means, or the whole sections that are selected. */
  at(selection: Range, { isOneOfSeveral }: SelectionContext): Target | undefined {
    const { text, outline } = this;
    if (selection.start === selection.end) {
      const heading = outline.headings.find(({ start, end }) => start <= selection.start && selection.end <= end);
      const collection = heading && this.around(heading);
      return collection && collection.length > 1 ? { collection } : undefined;
    }
    const range = trimRange(text, selection);
    const heading = outline.headings.find(({ end }) => end > range.start);
    if (!heading || lineStart(text, range.start) < sectionStart(text, heading)) return undefined;
    const target = touchedBy(this.around(heading), range);
    const { collection, rows } = target;
    const lastEnd = collection.ends[rows?.at(-1) ?? collection.length - 1];
    const isWhole =
      text.slice(range.end, lastEnd).trim() === '' &&
      !outline.headings.some(({ start }) => start >= lastEnd && start < range.end);
    return isWhole && (rows ?? collection).length > (isOneOfSeveral ? 0 : 1) ? target : undefined;
  }
}
