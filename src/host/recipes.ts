import { isRecord, quoted, type RawOptions } from '../core/catalogue';
import { pipelineOf, type Invocation } from './invocation';

/** An entry of the setting `collate.recipes`, and where a host found it. Only its name is checked until it is run. */
export type Recipe<Place = unknown> = Place & { readonly name: string; readonly entry: RawOptions };

export function recipesIn<Place>(setting: unknown, place: Place): Recipe<Place>[] {
  const entries = Array.isArray(setting) ? setting.filter(isRecord) : [];
  return entries.flatMap((entry) => (typeof entry.name === 'string' ? [{ ...place, name: entry.name, entry }] : []));
}

/** `overrides` replace the recipe's options, such as `output`. */
export function pipelineOfRecipe({ name, entry }: Recipe, overrides: RawOptions): Invocation {
  return pipelineOf({ ...entry, name: undefined, ...overrides }, `the recipe ${quoted(name)}`);
}
