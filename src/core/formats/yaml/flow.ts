import { isMap } from 'yaml';
import type { Destination, Extent, FormatId, Meaning } from '../../model/collection';
import type { Value } from '../../model/value';
import { lineStart, type Range } from '../../text/lines';
import { BracketedCollection } from '../../layouts/bracketed/collection';
import { decodeEntry, FLOW_NOTATION, hasAlias } from './decode';
import { describeNode, flowLayout } from './layout';
import type { YamlCollection } from './library';
import { isOnlyRoot, verifyYaml, yamlComments, type ParsedYaml } from './parse';

export class FlowCollection extends BracketedCollection {
  readonly format = 'yaml';
  readonly description: string;
  readonly isRoot: boolean;
  readonly meaning: Meaning = { verify: ({ text }) => void verifyYaml(this.yaml, text) };

  constructor(
    private readonly yaml: ParsedYaml,
    readonly node: YamlCollection,
  ) {
    super(flowLayout(yaml.text, node), isMap(node), FLOW_NOTATION);
    this.isRoot = isOnlyRoot(yaml, node);
    this.description = describeNode(node);
  }

  commentsIn(range: Range): string[] {
    return yamlComments(this.yaml, range);
  }

  value(row: number): Value {
    return { ...decodeEntry(this.yaml, this.node, row), item: { collection: this, row } };
  }

  override canWrite(list: { isNamed: boolean }, destination: Destination): boolean {
    return list.isNamed === this.isNamed && !(destination === 'newDocument' && hasAlias(this.yaml, this.node));
  }

  /** A block needs a line to itself, so it cannot follow a key, a dash or `---`. */
  override canBeReplacedBy(format: FormatId, extent: Extent): boolean {
    const startsLine = lineStart(this.text, this.start) === this.start;
    return format === 'yaml' ? this.isRoot && startsLine && extent === 'whole' : super.canBeReplacedBy(format, extent);
  }
}
