import type * as Lezer from '@lezer/common';
import { countBelow } from '../algorithms/indexes';
import type { Range } from '../text/lines';
import { parseTimeError, parseTimer } from './grammars';
import type { Grammar, SyntaxNode, SyntaxTree } from './tree';

interface ParsedSource {
  readonly source: string;
  /** Where each error is, in order. */
  readonly errorOffsets: readonly number[];
}

class LezerNode implements SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly isNamed: boolean;
  readonly isError: boolean;
  private fetched?: SyntaxNode[];

  constructor(
    private readonly node: Lezer.SyntaxNode,
    private readonly parsed: ParsedSource,
    readonly parent?: SyntaxNode,
  ) {
    ({ name: this.type, from: this.start, to: this.end } = node);
    this.isError = node.type.isError;
    // Lezer's grammars start the names of their nodes with a capital, and name punctuation by its text.
    this.isNamed = this.isError || /^[A-Z]/.test(this.type);
  }

  get hasError(): boolean {
    const { errorOffsets } = this.parsed;
    const mayHave = countBelow(errorOffsets, this.start) < countBelow(errorOffsets, this.end + 1);
    return this.isError || (mayHave && this.children.some(({ hasError }) => hasError));
  }

  get text(): string {
    return this.parsed.source.slice(this.start, this.end);
  }

  get children(): SyntaxNode[] {
    if (this.fetched) return this.fetched;
    const children: SyntaxNode[] = [];
    for (let node = this.node.firstChild; node; node = node.nextSibling)
      children.push(new LezerNode(node, this.parsed, this));
    return (this.fetched = children);
  }
}

function parseWith(parser: Lezer.Parser, source: string): SyntaxTree {
  const [parse, isLate] = [parser.startParse(source), parseTimer(source)];
  let tree = parse.advance();
  for (; !tree; tree = parse.advance()) if (isLate()) throw parseTimeError(source);
  const finished = tree;
  const rangesWhere = (isWanted: (type: Lezer.NodeType) => boolean, range?: Range): Range[] => {
    const ranges: Range[] = [];
    finished.iterate({
      from: range?.start,
      to: range?.end,
      enter({ type, from, to }) {
        if (isWanted(type)) ranges.push({ start: from, end: to });
      },
    });
    return ranges;
  };
  const errorOffsets = rangesWhere(({ isError }) => isError).map(({ start }) => start);
  return {
    root: new LezerNode(finished.topNode, { source, errorOffsets }),
    rangesOf: (types, range) => rangesWhere(({ name }) => types.includes(name), range),
    reparse: (changed) => parseWith(parser, changed),
  };
}

/** A grammar of Lezer's. It is JavaScript and so is in the bundle, but its tables are built only when it is loaded. */
export function lezerGrammar(importParser: () => Promise<{ parser: Lezer.Parser }>): Grammar {
  return {
    files: [],
    async load() {
      const { parser } = await importParser();
      return (text) => parseWith(parser, text);
    },
  };
}
