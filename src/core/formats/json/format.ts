import { countBelow } from '../../algorithms/indexes';
import { attempt, errorAt } from '../../errors';
import { checkDepth } from '../../limits';
import { sizeOf, type Target } from '../../model/collection';
import { contentStart, trimRange, type Range } from '../../text/lines';
import { Printer } from '../bracketed/print';
import type { Format, Locate } from '../format';
import { allowsComments } from '../hints';
import { tighten, touchedBy } from '../selection';
import { JsonContainer } from './collection';
import { isOpener, skipName, skipTrivia, skipValue, unexpected } from './scan';
import { JSON_NOTATION } from './spell';

/** The containers around a range, outermost first. A container that is selected whole is the last. */
function containersAround(root: JsonContainer, range: Range, known: Map<number, JsonContainer>): JsonContainer[] {
  const { text } = root;
  const path = [root];
  for (let parent = root; ;) {
    const row = countBelow(parent.starts, range.start + 1) - 1;
    if (row < 0 || range.end > parent.ends[row]) return path;
    const start = parent.isNamed ? skipName(text, parent.starts[row]) : parent.starts[row];
    const isAround = range.end > start && range.start >= start && range.start < parent.ends[row];
    if (!isAround || !isOpener(text.charCodeAt(start))) return path;
    checkDepth(path.length);
    parent = known.get(start) ?? new JsonContainer(text, start, root.notation);
    known.set(start, parent);
    path.push(parent);
  }
}

function atCursor(path: readonly JsonContainer[]): Target {
  return { collection: path.findLast((container) => !container.isNamed) ?? path[path.length - 1] };
}

function locateIn(root: JsonContainer): Locate {
  const known = new Map<number, JsonContainer>();
  return (selection, isOneOfSeveral) => {
    if (!selection) return { collection: root };
    const range = tighten(root.text, selection);
    const path = containersAround(root, range, known);
    if (range.start === range.end) return atCursor(path);

    const inner = path[path.length - 1];
    const parent = path.at(-2);
    if (range.start <= inner.start && range.end >= inner.end) {
      // Several selected records are the items to work on; one selected object stands for its members.
      const isRecord = isOneOfSeveral && inner.isNamed && parent && !parent.isNamed;
      return isRecord ? touchedBy(parent, range) : { collection: inner };
    }
    const touched = touchedBy(inner, range);
    return sizeOf(touched) > 0 ? touched : atCursor(path);
  };
}

/** Reads a range of plain text as JSON, if it is wholly one valid array. */
export function findJsonArray(text: string, range: Range): Locate | undefined {
  const { start, end } = trimRange(text, range);
  if (text[start] !== '[' || text[end - 1] !== ']' || start === end) return undefined;
  const root = attempt(() => new JsonContainer(text, start));
  return root?.end === end ? locateIn(root) : undefined;
}

export const json: Format = {
  fileType: { languageId: 'json', extension: 'json' },
  nests: true,

  open(document) {
    const { text } = document;
    const notation = allowsComments(document) ? JSON_NOTATION : { ...JSON_NOTATION, strictText: text };
    const start = skipTrivia(text, contentStart(text));
    const root = isOpener(text.charCodeAt(start)) ? new JsonContainer(text, start, notation) : undefined;
    const end = skipTrivia(text, root?.end ?? skipValue(text, start));
    if (root && isOpener(text.charCodeAt(end))) {
      throw errorAt(text, end, 'invalid JSON: a second value starts here. For one value a line, set format to jsonl.');
    }
    if (end < text.length) throw unexpected(text, end, 'the end of the text');
    if (!root) throw errorAt(text, start, 'this JSON is a single value, not an array or an object.');
    return locateIn(root);
  },

  holds: () => true,
  print: (out, list, style) => new Printer(out, JSON_NOTATION).list(list, style),
};
