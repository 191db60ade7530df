import { isCollection } from 'yaml';
import { samplePositions } from '../../algorithms/indexes';
import { misreadError } from '../../errors';
import { rowIn, withValues, type Arrangement, type ChangedDocument, type Collection } from '../../model/collection';
import { compactJson } from '../../model/jsonText';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import type { Value } from '../../model/value';
import { lineEndingOf, type Range } from '../../text/lines';
import { writeLines } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';
import { decodeNode, nodeSpanOf } from './decode';
import { documentSpans } from './documentSpans';
import { blockLayout, contentEnd } from './layout';
import { verifyYaml, yamlComments, type ParsedYaml } from './parse';
import { rootText } from './print';

/** The documents of a text that has several, each with its `---` and its comments. */
export class YamlDocuments extends Spanned implements Collection {
  readonly format = 'yaml';
  readonly description = 'YAML';
  readonly noun = 'document';
  readonly meaning: Collection['meaning'] = { verify: this.verify.bind(this) };
  readonly isRoot = true;
  readonly hasSyntaxInGaps = true;

  constructor(
    private readonly yaml: ParsedYaml,
    readonly childAt: Collection['childAt'],
  ) {
    super(yaml.text, documentSpans(yaml));
  }

  value(row: number): Value {
    return { ...decodeNode(this.yaml, this.yaml.documents[row].root), item: { collection: this, row } };
  }

  commentsIn(range: Range): string[] {
    return yamlComments(this.yaml, range);
  }

  /**
   * Only a list that still holds documents is written as documents. Their names or counts read better as one sequence.
   */
  canWrite(list: List): boolean {
    if (list.source === this) return true;
    const isDocument = (value: Value): boolean =>
      rowIn(this, value) >= 0 && value.kind === this.value(rowIn(this, value)).kind;
    return !list.isNamed && samplePositions(list.length).some((position) => isDocument(list.value(position)));
  }

  write(out: Output, arrangement: Arrangement): void {
    const { slots } = arrangement;
    const eol = lineEndingOf(this.text);
    writeLines(out, this, withValues(this, arrangement), (value, position) => {
      const { text, hasMarker } = this.documentText(value, eol);
      // Only the first document, or one that still follows its `...`, can do without a marker.
      const place = position === 0 ? 0 : slots[position];
      const mayBeBare = position === 0 || place === slots[position - 1] + 1;
      const needsMarker = !mayBeBare || this.yaml.documents[place].marker !== undefined;
      if (needsMarker) out.add(hasMarker ? text : `---${eol}${text}`);
      else out.add(text.replace(/^---[ \t]*(?:\r\n?|\n)/, ''));
    });
    if (arrangement.destination === 'newDocument' && slots.length > 0) out.add(eol);
  }

  private verify({ text, written }: ChangedDocument): void {
    const after = verifyYaml(this.yaml, text);
    if (!written) return;
    const isSame = (_: number, position: number): boolean => {
      const entry = written.entry(position);
      const found = decodeNode(after, after.documents[position].root);
      return typeof entry !== 'number' || compactJson(found) === compactJson(this.value(entry));
    };
    if (after.documents.length !== written.slots.length || !written.slots.every(isSame))
      throw misreadError('Give all the documents the same directives, such as %YAML or %TAG, and try again.');
  }

  /** A changed document keeps what stands before and after its content. */
  private documentText(value: Value, eol: string): { text: string; hasMarker: boolean } {
    const { text, starts, ends } = this;
    const print = (): string => rootText(value).replaceAll('\n', eol);
    const row = rowIn(this, value);
    const source = row < 0 ? undefined : this.yaml.documents[row];
    if (!source || nodeSpanOf(value.edit?.original ?? value)?.node !== source.root)
      return { text: print(), hasMarker: false };

    const { root, marker } = source;
    const hasMarker = marker !== undefined;
    if (!value.edit) return { text: text.slice(starts[row], ends[row]), hasMarker };
    const block = isCollection(root) && !root.flow ? blockLayout(text, root) : undefined;
    const start = block?.starts[0] ?? root.range[0];
    const end = block?.ends.at(-1) ?? contentEnd(text, { start, end: root.range[1] });
    return { text: text.slice(starts[row], start) + print() + text.slice(end, ends[row]), hasMarker };
  }
}
