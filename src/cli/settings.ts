// Finds recipes in the `.vscode/settings.json` of the folders around a file.
import { dirname, join, resolve } from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import { CollateError, lineAndColumn } from '../core';
import { isRecord, listed, quoted, type RawOptions } from '../core/catalogue';
import { foldersAround, readIfPresent } from './optionalFiles';

export interface Recipe {
  /** The entry of `collate.recipes`, unchecked. */
  readonly entry: RawOptions;
  /** The folder that holds `.vscode`. The recipe's paths start there. */
  readonly folder: string;
  /** The setting `collate.indexBase` beside it. */
  readonly indexBase: unknown;
}

function recipesIn(folder: string): Recipe[] {
  const path = join(folder, '.vscode', 'settings.json');
  const text = readIfPresent(path);
  // A mistake in settings that are not about Collate is no reason to stop.
  if (!text?.includes('collate.recipes')) return [];
  const errors: ParseError[] = [];
  const settings: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const { line, column } = lineAndColumn(text, errors[0].offset);
    throw new CollateError(`Cannot read ${path}. It is not valid JSON at line ${line}, column ${column}.`);
  }
  const { 'collate.recipes': entries = [], 'collate.indexBase': indexBase } = isRecord(settings) ? settings : {};
  if (!Array.isArray(entries)) throw new CollateError(`Cannot read ${path}. collate.recipes is not an array.`);
  return entries.filter(isRecord).map((entry) => ({ entry, folder, indexBase }));
}

/** The recipes around a file, the nearest first, and then those around the working folder. */
export function* recipesFor(file: string | undefined): Generator<Recipe> {
  const starts = [...(file === undefined ? [] : [dirname(resolve(file))]), process.cwd()];
  for (const folder of new Set(starts.flatMap(foldersAround))) yield* recipesIn(folder);
}

export function findRecipe(name: string, file: string | undefined): Recipe {
  const others = new Set<string>();
  for (const recipe of recipesFor(file)) {
    if (recipe.entry.name === name) return recipe;
    if (typeof recipe.entry.name === 'string') others.add(recipe.entry.name);
  }
  const known =
    others.size > 0
      ? `The recipes are: ${listed([...others])}.`
      : 'No .vscode/settings.json in or above the folder of the file, or the working folder, has collate.recipes.';
  throw new CollateError(`There is no recipe called ${quoted(name)}. ${known}`);
}
