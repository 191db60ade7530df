import type { Column } from '../../model/column';
import type { Field } from '../../model/field';
import type { Value } from '../../model/value';
import { BracketedCollection } from '../bracketed/collection';
import { jsonColumn, jsonIdentities } from './column';
import { decodeItem } from './decode';
import { scanContainer } from './scan';
import { JSON_NOTATION } from './spell';

/** The elements of an array, or the members of an object. */
export class JsonContainer extends BracketedCollection {
  readonly format = 'json';
  readonly description = this.isNamed ? 'JSON object' : 'JSON array';

  constructor(text: string, start: number, notation = JSON_NOTATION) {
    super(scanContainer(text, start), text[start] === '{', notation);
  }

  identities(rows: Uint32Array): Column | undefined {
    return jsonIdentities(this, rows);
  }

  column(field: Field | undefined, rows: Uint32Array): Column | undefined {
    return jsonColumn(this, field, rows);
  }

  value(row: number): Value {
    return decodeItem(this.text, this.starts[row], this.ends[row], this.isNamed, { collection: this, row });
  }
}
