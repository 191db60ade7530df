import { isAlias, isCollection, isMap, isSeq, type ParsedNode } from 'yaml';
import { cached } from '../../algorithms/cached';
import { countBelow } from '../../algorithms/indexes';
import { errorAt } from '../../errors';
import { sizeOf, type Collection, type Target } from '../../model/collection';
import { contains, hasBreak, type Range } from '../../text/lines';
import type { FoundTarget, Locate, SelectionContext } from '../format';
import { tighten, touchedBy } from '../../layouts/selection';
import { BlockCollection } from './block';
import { YamlDocuments } from './documents';
import { FlowCollection } from './flow';
import { valueNodeAt } from './nodes';
import type { ParsedYaml } from './parse';

type YamlList = BlockCollection | FlowCollection;

/** Makes each node's collection once, when a selection first reaches it. */
class Collections {
  /** By where they start, since the nodes of a scanned text are made anew each time. */
  private readonly known = new Map<number, YamlList>();

  constructor(private readonly yaml: ParsedYaml) {}

  of(node: ParsedNode | null | undefined, parent?: YamlList): YamlList | undefined {
    // `[a: 1]` holds a mapping that has no brackets of its own.
    if (!isCollection(node) || (node.flow && !/[[{]/.test(this.yaml.text[node.range[0]]))) return undefined;
    const outerColumn = parent instanceof BlockCollection ? parent.layout.column : -1;
    return cached(this.known, node.range[0], () => {
      const list = node.flow ? new FlowCollection(this.yaml, node) : new BlockCollection(this.yaml, node, outerColumn);
      return Object.assign(list, { childAt: (row: number) => this.childOf(list, row) });
    });
  }

  private childOf(parent: YamlList, row: number): Collection | undefined {
    const node = valueNodeAt(parent.node, row);
    const anchored = isAlias(node) ? this.yaml.aliases.get(node) : undefined;
    if (!isCollection(anchored)) return this.of(node, parent);
    // A collection is made with its own parent, so the way to the anchor is walked from the root.
    const [start] = anchored.range;
    let list = this.known.get(start) ?? this.of(this.yaml.roots.findLast(({ range }) => range[0] <= start));
    while (list && list.node !== anchored)
      list = this.of(valueNodeAt(list.node, Math.max(0, countBelow(list.starts, start + 1) - 1)), list);
    return list ?? this.of(anchored);
  }

  /** The collections around a range, outermost first. */
  around(root: YamlList, range: Range): YamlList[] {
    const path = [root];
    for (let parent = root; ;) {
      const row = countBelow(parent.starts, range.start + 1) - 1;
      const node = row < 0 ? null : valueNodeAt(parent.node, row);
      // In `[a: [1, 2]]`, the list is the value of a mapping that has no brackets and so is no collection itself.
      const inner = isMap(node) && node.flow && !this.of(node, parent) ? valueNodeAt(node, 0) : node;
      const child = range.start > parent.starts[row] ? this.of(inner, parent) : undefined;
      if (!child || !contains(child, range)) return path;
      const isAtBracket = child instanceof FlowCollection && (range.end === child.start || range.start === child.end);
      // A cursor beside an item of a sequence is in that sequence. Beside the value of a key, it means that value.
      if (isAtBracket && !parent.isNamed) return path;
      path.push((parent = child));
    }
  }

  /** The flow collection that a range on one line takes in, as in `tags: [b, a]` or `- tags: [b, a]`. */
  onLine(parent: YamlList, range: Range): YamlList | undefined {
    const touched = touchedBy(parent, range);
    const child = sizeOf(touched) === 1 ? this.of(valueNodeAt(parent.node, touched.rows?.[0] ?? 0), parent) : undefined;
    if (!child || child instanceof BlockCollection) return child && this.onLine(child, range);
    return child.length > 0 && contains(range, child) ? child : undefined;
  }

  /** The items at a cursor or a selection, within one document. */
  within(rootNode: ParsedNode | undefined, range: Range): Target {
    const root = this.of(rootNode);
    if (!root) throw errorAt(this.yaml.text, rootNode?.range[0] ?? 0, 'this YAML holds no sequence or mapping.');
    const path = this.around(root, range);
    const atCursor = {
      collection: path.findLast((one) => !one.isNamed) ?? path[path.length - 1],
      enclosing: () => path.toReversed(),
    };
    const touched = range.start < range.end ? touchedBy(path[path.length - 1], range) : atCursor;
    return sizeOf(touched) > 0 ? touched : atCursor;
  }
}

export function locateInYaml(yaml: ParsedYaml): Locate {
  const { text, roots, documents } = yaml;
  const collections = new Collections(yaml);
  const stream =
    documents.length > 1 ? new YamlDocuments(yaml, (row) => collections.of(documents[row].root)) : undefined;

  const inSeveral = (selected: Target, range: Range): FoundTarget => {
    const chosen = Array.from(selected.rows ?? documents.keys(), (row) => documents[row].root);
    const targets = (): Target[] =>
      chosen
        .flatMap((root) => collections.of(root) ?? [])
        .map((root) => touchedBy(root, range))
        .filter((target) => sizeOf(target) > 0);
    return { ...selected, contents: { areAllArrays: chosen.every(isSeq), targets } };
  };

  const inOne = (root: ParsedNode | undefined, range: Range, { isOneOfSeveral }: SelectionContext): FoundTarget => {
    const found = collections.within(root, range);
    const { collection } = found;
    const isOneLine = range.start < range.end && !hasBreak(text.slice(range.start, range.end));
    const listOfMember =
      isOneLine && !isOneOfSeveral && collection instanceof BlockCollection
        ? collections.onLine(collection, range)
        : undefined;
    return listOfMember ? { collection: listOfMember, asRecord: listOfMember.isNamed ? found : undefined } : found;
  };

  return (selection, context = {}) => {
    if (!selection && stream) return inSeveral({ collection: stream }, stream);
    const range = tighten(text, selection ?? { start: 0, end: 0 });
    if (!stream) return inOne(documents.at(0)?.root ?? roots.at(0), range, context);

    // A selection that takes in only the marker or the comments of a document leaves that document out.
    const rows = Uint32Array.from(documents.keys()).filter((row) => {
      const [start, end] = documents[row].root.range;
      return start < range.end && range.start < Math.min(end, stream.ends[row]);
    });
    if (rows.length > 1)
      return inSeveral({ collection: stream, rows: rows.length < stream.length ? rows : undefined }, range);
    const above = documents.findLast(({ root }) => root.range[0] <= range.end) ?? documents[0];
    return inOne((rows.length > 0 ? documents[rows[0]] : above).root, range, context);
  };
}
