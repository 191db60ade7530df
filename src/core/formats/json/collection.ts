import type { Column } from '../../model/column';
import type { Field } from '../../model/field';
import type { Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { BracketedCollection } from '../bracketed/collection';
import { jsonColumn, jsonEqualityTexts } from './column';
import { decodeElement, decodeMember } from './decode';
import { jsonComments, scanContainer } from './scan';
import { JSON_NOTATION } from './spell';

/** The elements of an array, or the members of an object. */
export class JsonContainer extends BracketedCollection {
  readonly format = 'json';
  readonly description = this.isNamed ? 'JSON object' : 'JSON array';

  constructor(text: string, start: number, notation = JSON_NOTATION) {
    super(scanContainer(text, start), text[start] === '{', notation);
  }

  equalityTexts(rows: Uint32Array): Column | undefined {
    return jsonEqualityTexts(this, rows);
  }

  column(field: Field | undefined, rows: Uint32Array): Column | undefined {
    return jsonColumn(this, field, rows);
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
