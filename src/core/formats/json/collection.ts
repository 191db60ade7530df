import type { Collection } from '../../model/collection';
import type { Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { BracketedCollection } from '../../layouts/bracketed/collection';
import { decodeElement, decodeMember } from './decode';
import { JsonFields } from './fields';
import { RecordIndex } from './recordIndex';
import { notesOnRepeatedNames } from './repeatedNames';
import { jsonComments, scanContainer, skipValue } from './scan';
import { JSON_NOTATION } from './notation';

/** The elements of an array, or the members of an object. */
export class JsonContainer extends BracketedCollection {
  readonly format = 'json';
  readonly description = this.isNamed ? 'JSON object' : 'JSON array';
  /** Only the elements of an array are indexed. */
  readonly shortcuts?: JsonFields;
  private readonly index?: RecordIndex;
  private knownNotes?: Collection['notes'];

  constructor(text: string, start: number, notation = JSON_NOTATION) {
    const index = text[start] === '[' ? new RecordIndex(text) : undefined;
    super(
      scanContainer(text, start, (at) => index?.scan(at) ?? skipValue(text, at)),
      !index,
      notation,
    );
    this.shortcuts = index && new JsonFields(this, index);
    this.index = index;
  }

  get notes(): NonNullable<Collection['notes']> {
    return (this.knownNotes ??= notesOnRepeatedNames(this, this.index));
  }

  commentsIn({ start, end }: Range): string[] {
    return jsonComments(this.text.slice(start, end));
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
