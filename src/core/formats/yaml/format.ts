import { isCollection, type ParsedNode } from 'yaml';
import { countBelow } from '../../algorithms/indexes';
import { errorAt } from '../../errors';
import { sizeOf } from '../../model/collection';
import type { Range } from '../../text/lines';
import type { Format } from '../format';
import { printEach } from '../printEach';
import { tighten, touchedBy } from '../selection';
import { BlockCollection } from './block';
import { FlowCollection } from './flow';
import { valueNodeAt } from './layout';
import { parseYaml, type ParsedYaml } from './parse';
import { commentedEntry } from './print';

type Found = BlockCollection | FlowCollection;

/** Makes each node's collection once, when a selection first reaches it. */
class Collections {
  private readonly known = new Map<ParsedNode, Found>();

  constructor(private readonly yaml: ParsedYaml) {}

  of(node: ParsedNode | null | undefined, parent?: Found): Found | undefined {
    // `[a: 1]` holds a mapping that has no brackets of its own.
    if (!isCollection(node) || (node.flow && !/[[{]/.test(this.yaml.text[node.range[0]]))) return undefined;
    const found =
      this.known.get(node) ??
      (node.flow
        ? new FlowCollection(this.yaml, node)
        : new BlockCollection(this.yaml, node, parent instanceof BlockCollection ? parent.indentation : -1));
    this.known.set(node, found);
    return found;
  }

  /** The collections around a range, outermost first. */
  around(root: Found, range: Range): Found[] {
    const path = [root];
    for (let parent = root; ;) {
      const row = countBelow(parent.starts, range.start + 1) - 1;
      const node = row < 0 ? null : valueNodeAt(parent.node, row);
      const child = range.start > parent.starts[row] ? this.of(node, parent) : undefined;
      if (!child || range.start < child.start || range.end > child.end) return path;
      const isAtBracket = child instanceof FlowCollection && (range.end === child.start || range.start === child.end);
      if (isAtBracket) return path;
      path.push((parent = child));
    }
  }
}

export const yaml: Format = {
  fileType: { languageId: 'yaml', extension: 'yaml' },
  nests: true,

  open({ text }) {
    const parsed = parseYaml(text);
    const collections = new Collections(parsed);
    return (selection = { start: 0, end: 0 }) => {
      const range = tighten(text, selection);
      const rootNode = parsed.roots.findLast((node) => node.range[0] <= range.end) ?? parsed.roots.at(0);
      const root = collections.of(rootNode);
      if (!root) throw errorAt(text, rootNode?.range[0] ?? 0, 'this YAML holds no sequence or mapping.');
      const path = collections.around(root, range);
      const atCursor = { collection: path.findLast((one) => !one.isNamed) ?? path[path.length - 1] };
      const touched = range.start < range.end ? touchedBy(path[path.length - 1], range) : atCursor;
      return sizeOf(touched) > 0 ? touched : atCursor;
    };
  },

  holds: () => true,

  print(out, list, style) {
    if (list.length === 0) out.add(list.isNamed ? '{}' : '[]');
    printEach(out, list, style.eol, (at) => commentedEntry(list.value(at), list.isNamed).replaceAll('\n', style.eol));
  },
};
