import { CollateError } from '../core';
import { isRecord, listSources, parseOptions, type Parsed } from '../core/catalogue';

type ListSources = typeof listSources;

/** Another list, as a user may name it. The type leaves out `disk` and `uri`, which only the editor may set. */
export type ListReference = { [Kind in keyof ListSources]: Parsed<ListSources[Kind]> }[keyof ListSources];

/** The option `with`. One list stays one, so that a saved recipe reads as it was written. */
export type ListReferences = ListReference | ListReference[];

const KINDS = Object.keys(listSources) as (keyof ListSources)[];

function checkList(raw: unknown): ListReference {
  const kinds = isRecord(raw) ? KINDS.filter((kind) => raw[kind] !== undefined) : [];
  if (!isRecord(raw) || kinds.length !== 1)
    throw new CollateError('Each list in with must be {"text": "…"}, {"file": "…"} or {"clipboard": true}.');
  const entries = Object.entries<unknown>(parseOptions(listSources[kinds[0]], raw, 'with'));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as ListReference;
}

/** Builds the option anew from the fields that a user may give. Any other field, and any nesting, is an error. */
export function checkLists(raw: unknown): ListReferences | undefined {
  if (raw === undefined) return undefined;
  return Array.isArray(raw) && raw.length > 0 ? raw.map(checkList) : checkList(raw);
}

export function asArray(lists: ListReferences | undefined): ListReference[] {
  return lists === undefined ? [] : [lists].flat();
}
