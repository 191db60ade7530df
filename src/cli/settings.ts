// Finds recipes in the `.vscode/settings.json` of the folders around a file.
import { dirname, join, resolve } from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import { CollateError, lineAndColumn } from '../core';
import { findRecipe, isRecord } from '../core/catalogue';
import { recipesIn, type Recipe } from '../host/recipes';
import { foldersAround, readIfPresent } from './optionalFiles';

export type FolderRecipe = Recipe<{
  /** The folder that holds `.vscode`. The recipe's paths start there. */
  readonly folder: string;
  /** The setting `collate.indexBase` beside it. */
  readonly indexBase: unknown;
}>;

function recipesOfFolder(folder: string): FolderRecipe[] {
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
  return recipesIn(entries, { folder, indexBase });
}

/** The recipes around a file, the nearest first, and then those around the working folder. */
export function* recipesFor(file: string | undefined): Generator<FolderRecipe> {
  const starts = [...(file === undefined ? [] : [dirname(resolve(file))]), process.cwd()];
  for (const folder of new Set(starts.flatMap(foldersAround))) yield* recipesOfFolder(folder);
}

export function recipeAround(file: string | undefined, name: string): FolderRecipe {
  const whenNone =
    'No .vscode/settings.json in or above the folder of the file, or the working folder, has collate.recipes.';
  return findRecipe(name, recipesFor(file), whenNone);
}
