import { cached } from '../../algorithms/cached';
import { MAX_DEPTH } from '../../limits';
import type { Collection } from '../../model/collection';
import type { Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { BracketedCollection } from '../../layouts/bracketed/collection';
import { decodeElement, decodeMember, decodeString } from './decode';
import { JsonFields } from './fields';
import { RecordIndex } from './recordIndex';
import { notesOnRepeatedNames } from './repeatedNames';
import { isOpener, jsonComments, scanContainer, skipName, skipString, skipValue } from './scan';
import { JSON_NOTATION } from './notation';

/** The elements of an array, or the members of an object. */
export class JsonContainer extends BracketedCollection {
  readonly format = 'json';
  readonly description = this.isNamed ? 'JSON object' : 'JSON array';
  /** Only the elements of an array are indexed. */
  readonly shortcuts?: JsonFields;
  private readonly index?: RecordIndex;
  private knownNotes?: Collection['notes'];
  /** By where they start. */
  private children?: Map<number, JsonContainer>;

  /** The members that `leadingNames` lead through are opened at once, which saves scanning them again at each level. */
  constructor(text: string, start: number, notation = JSON_NOTATION, leadingNames: readonly string[] = []) {
    const index = text[start] === '[' ? new RecordIndex(text) : undefined;
    let children: Map<number, JsonContainer> | undefined;
    const openIfNamed = (at: number, nameStart: number): number => {
      const name = decodeString(text, nameStart, skipString(text, nameStart));
      if (name !== leadingNames[0] || !isOpener(text.charCodeAt(at))) return skipValue(text, at);
      const child = new JsonContainer(text, at, notation, leadingNames.slice(1, MAX_DEPTH));
      (children ??= new Map()).set(at, child);
      return child.end;
    };
    const skipItem = (at: number): number => index?.scan(at) ?? skipValue(text, at);
    super(scanContainer(text, start, !index && leadingNames.length > 0 ? openIfNamed : skipItem), !index, notation);
    this.children = children;
    this.shortcuts = index && new JsonFields(this, index);
    this.index = index;
  }

  get notes(): NonNullable<Collection['notes']> {
    return (this.knownNotes ??= notesOnRepeatedNames(this, this.index));
  }

  commentsIn({ start, end }: Range): string[] {
    return jsonComments(this.text.slice(start, end));
  }

  childAt(row: number): JsonContainer | undefined {
    const { text, starts, notation } = this;
    const start = this.isNamed ? skipName(text, starts[row]) : starts[row];
    if (!isOpener(text.charCodeAt(start))) return undefined;
    return cached(
      (this.children ??= new Map<number, JsonContainer>()),
      start,
      () => new JsonContainer(text, start, notation),
    );
  }

  value(row: number): Value {
    const decode = this.isNamed ? decodeMember : decodeElement;
    return decode(this.text, this.starts[row], this.ends[row], { collection: this, row });
  }
}

/** The one value of a JSON document. */
export class JsonRoot extends JsonContainer {
  readonly isRoot = true;
}
