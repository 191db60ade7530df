import { findName, type FieldDescription, type ListDescription } from '../../core/catalogue';

/** What a typed name means where a field is written to. */
export interface TypedField {
  readonly key: FieldDescription['key'];
  readonly description: string;
}

/** A text of digits is a column's number only among columns that have no names. Elsewhere `2024` is a name. */
export function fieldToWrite(text: string, { fields, hasHeader }: ListDescription): TypedField {
  const names = fields.map(({ key }) => key).filter((key) => typeof key === 'string');
  const isColumn = /^[1-9]\d*$/.test(text) && (names.length === 0 || fields.some(({ key }) => key === Number(text)));
  if (isColumn) return { key: Number(text), description: `column ${text}` };
  const existing = hasHeader ? findName(names, text) : names.find((name) => name === text);
  if (existing !== undefined) return { key: existing, description: `the existing field ${existing}` };
  return { key: text, description: !hasHeader && /[.[]/.test(text) ? 'the field at this path' : 'a new field' };
}
