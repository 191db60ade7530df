import { flatText } from '../../model/jsonText';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, type Value } from '../../model/value';

function fieldText(value: Value, forbidden: RegExp): string {
  const text = flatText(value);
  return forbidden.test(text) ? JSON.stringify(text) : text;
}

/** A value as one line: a record's fields with tabs between them, and JSON for whatever a line cannot hold. */
export function lineText(value: Value): string {
  const fields = isContainer(value) ? effectiveChildrenOf(value) : [];
  if (fields.length === 0) return fieldText(value, /[\r\n]/);
  // A line keeps its own tabs, so that adding an index to it and removing the index gives the same line back.
  return fields
    .map((field) => fieldText(field, field.kind === Kind.Text && !value.isRow ? /[\r\n]/ : /[\t\r\n]/))
    .join('\t');
}
