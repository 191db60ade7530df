import { countBelow } from '../../algorithms/indexes';
import { attempt, errorAt } from '../../errors';
import { checkDepth } from '../../limits';
import { sizeOf, type Target } from '../../model/collection';
import { isContainer } from '../../model/value';
import { extensionOf } from '../../text/fileNames';
import { contentStart, hasBreak, trimRange, type Range } from '../../text/lines';
import { Printer } from '../../layouts/bracketed/print';
import type { Document, Locate, PrintableFormat } from '../format';
import { tighten, touchedBy } from '../../layouts/selection';
import { JsonContainer, JsonRoot } from './collection';
import { isJsonObject, isOpener, skipName, skipTrivia, skipValue } from './scan';
import { JSON_NOTATION, notationWithin } from './notation';
import { JsonStream } from './stream';

/** To a cursor or a selection, a stream of values is like an array of them. */
type JsonList = JsonContainer | JsonStream;

/** The containers around a range, outermost first. A container that is selected whole is the last. */
function containersAround(root: JsonList, range: Range): JsonList[] {
  const { text } = root;
  const path = [root];
  for (let parent = root; ;) {
    const row = countBelow(parent.starts, range.start + 1) - 1;
    if (row < 0 || range.end > parent.ends[row]) return path;
    const start = parent.isNamed ? skipName(text, parent.starts[row]) : parent.starts[row];
    const isAround = range.end > start && range.start >= start && range.start < parent.ends[row];
    const child = isAround ? parent.childAt(row) : undefined;
    if (!child) return path;
    checkDepth(path.length);
    path.push((parent = child));
  }
}

function atCursor(path: readonly JsonList[]): Target {
  const collection = path.findLast((container) => !container.isNamed) ?? path[path.length - 1];
  return { collection, enclosing: () => path.toReversed() };
}

/** The array or object that is the value of a member, if a cursor touches its bracket from outside. */
function touchedValue(parent: JsonList, offset: number): Range | undefined {
  const row = countBelow(parent.starts, offset + 1) - 1;
  const value = parent.isNamed && row >= 0 ? parent.value(row) : undefined;
  const span = value && isContainer(value) ? value.span : undefined;
  return span?.start === offset || span?.end === offset ? span : undefined;
}

/** The array or object of a member that is selected whole and stands on one line, as in `"tags": ["b", "a"]`. */
function listOnLine(parent: JsonList, row: number, range: Range): JsonContainer | undefined {
  const { text, starts, ends, notation } = parent;
  const start = skipName(text, starts[row]);
  const isSelected = range.start <= start && range.end >= ends[row];
  if (!isSelected || !isOpener(text.charCodeAt(start)) || hasBreak(text.slice(starts[row], ends[row])))
    return undefined;
  const list = new JsonContainer(text, start, notation);
  return list.length > 0 ? list : undefined;
}

function locateIn(root: JsonList): Locate {
  return (selection, { isOneOfSeveral } = {}) => {
    if (!selection) return { collection: root };
    const range = tighten(root.text, selection);
    const path = containersAround(root, range);
    if (range.start === range.end) {
      const touched = touchedValue(path[path.length - 1], range.start);
      return atCursor(touched ? containersAround(root, touched) : path);
    }

    const inner = path[path.length - 1];
    const parent = path.at(-2);
    if (range.start <= inner.start && range.end >= inner.end) {
      // Several selected records are the items to work on; one selected object stands for its members.
      const isRecord = isOneOfSeveral && inner.isNamed && parent && !parent.isNamed;
      return isRecord ? touchedBy(parent, range) : { collection: inner };
    }
    const touched = touchedBy(inner, range);
    const isLoneMember = inner.isNamed && !isOneOfSeveral && sizeOf(touched) === 1;
    const listOfMember = isLoneMember ? listOnLine(inner, touched.rows?.[0] ?? 0, range) : undefined;
    if (listOfMember) return { collection: listOfMember, asRecord: listOfMember.isNamed ? touched : undefined };
    return sizeOf(touched) > 0 ? touched : atCursor(path);
  };
}

/** Reads a range of plain text as JSON, if it is wholly one valid array. */
export function findJsonArray(text: string, range: Range): Locate | undefined {
  const { start, end } = trimRange(text, range);
  if (text[start] !== '[' || text[end - 1] !== ']' || start === end) return undefined;
  const root = attempt(() => new JsonContainer(text, start, notationWithin(text.slice(start, end))));
  return root?.end === end ? locateIn(root) : undefined;
}

export function allowsComments({ languageId, fileName }: Document): boolean {
  return languageId === 'jsonc' || extensionOf(fileName) === 'jsonc';
}

export const json: PrintableFormat = {
  id: 'json',
  label: 'JSON',
  extensions: ['json', 'jsonc', 'geojson'],
  languageIds: ['json', 'jsonc', 'snippets'],
  fileType: { languageId: 'json', extension: 'json' },
  canNestLists: true,
  keepsNames: true,
  hasTypes: true,
  keepsLayoutInNewDocument: true,
  arrayMarks: { open: '[', separator: ',', close: ']' },
  isSelfDescribing: true,

  // A bracket alone on the first line is enough, so that JSON that was cut short is an error and not a list of lines.
  recognizes: (content) => /^[[{][ \t]*[\r\n]/.test(content) || isJsonObject(content),

  // The editor would flag the comments of the source as errors in plain JSON.
  fileTypeForSource: (source) => (allowsComments(source) ? { languageId: 'jsonc', extension: 'jsonc' } : undefined),

  open(document) {
    const { text } = document;
    const notation = { ...notationWithin(text), strictText: allowsComments(document) ? undefined : text };
    const start = skipTrivia(text, contentStart(text));
    const root = isOpener(text.charCodeAt(start))
      ? new JsonRoot(text, start, notation, document.leadingNames)
      : undefined;
    const end = skipTrivia(text, root?.end ?? skipValue(text, start));
    if (end < text.length) return locateIn(new JsonStream(text, start, notation));
    if (!root) throw errorAt(text, start, 'this JSON is a single value, not an array or an object.');
    return locateIn(root);
  },

  hasFormFor: () => true,
  print: (out, list, style, notes) => new Printer(out, JSON_NOTATION, notes).list(list, style),
};
