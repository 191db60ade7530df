import { isMap } from 'yaml';
import type { FormatId } from '../../model/collection';
import type { Value } from '../../model/value';
import { BracketedCollection } from '../bracketed/collection';
import { decodeEntry, FLOW_NOTATION, hasAlias } from './decode';
import { describeNode, flowLayout, type YamlCollection } from './layout';
import { verifyYaml, type ParsedYaml } from './parse';

export class FlowCollection extends BracketedCollection {
  readonly format = 'yaml';
  readonly description: string;

  constructor(
    private readonly yaml: ParsedYaml,
    readonly node: YamlCollection,
  ) {
    super(flowLayout(yaml.text, node), isMap(node), FLOW_NOTATION);
    this.description = describeNode(node);
  }

  value(row: number): Value {
    return { ...decodeEntry(this.yaml, this.node, row), item: { collection: this, row } };
  }

  override holds(list: { isNamed: boolean }, isAlone: boolean): boolean {
    return list.isNamed === this.isNamed && !(isAlone && hasAlias(this.yaml, this.node));
  }

  override embeds(format: FormatId, isPartial: boolean): boolean {
    return super.embeds(format === 'yaml' ? 'json' : format, isPartial);
  }

  verify(text: string): void {
    verifyYaml(this.yaml, text);
  }
}
