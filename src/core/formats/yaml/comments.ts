import { isScalar, type ParsedNode } from 'yaml';
import { lineEnd, type Range } from '../../text/lines';
import { partsOf, type ParsedYaml } from './parse';

/** The stretches of a range in which a `#` is part of a scalar, in order. The line of a `|` or `>` is not among them. */
function scalarsIn(text: string, nodes: readonly ParsedNode[], range: Range): Range[] {
  return nodes.flatMap((node) => {
    const [start, end] = node.range;
    if (end <= range.start || start >= range.end) return [];
    if (!isScalar(node)) return scalarsIn(text, partsOf(node), range);
    return [{ start: node.type?.startsWith('BLOCK') ? lineEnd(text, start) : start, end }];
  });
}

/** The comments in a range, at any depth. */
export function yamlComments({ text, roots }: ParsedYaml, range: Range): string[] {
  if (!text.includes('#', range.start)) return [];
  const scalars = [...scalarsIn(text, roots, range), { start: range.end, end: range.end }];
  return scalars.flatMap(
    ({ start }, at) => text.slice(at === 0 ? range.start : scalars[at - 1].end, start).match(/(?<!\S)#[^\r\n]*/g) ?? [],
  );
}
