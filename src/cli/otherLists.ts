// The lists that the option `with` names.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CollateError } from '../core';
import { quoted, type OtherDocument } from '../core/catalogue';
import { referencesIn, type UserStep } from '../host/steps';
import { STANDARD_INPUT, type Input } from './input';

/** As in the editor, a recipe's file is a path from its folder, an absolute path or a URI. */
function locateFromRecipe(file: string, folder: string): string {
  // A scheme has two letters or more, which tells it from a drive.
  if (!/^[a-z][\w+.-]+:/i.test(file)) return resolve(folder, file);
  try {
    return fileURLToPath(file);
  } catch {
    throw new CollateError(`The list ${quoted(file)} is no file on this computer, so only the editor can read it.`);
  }
}

/** The files that some steps read, in order. `recipeFolder` is given if the steps are a recipe's. */
export function pathsOfLists(steps: readonly UserStep[], recipeFolder: string | undefined): string[] {
  return referencesIn(steps).flatMap((list) => {
    if ('clipboard' in list)
      throw new CollateError('A step takes a list from the clipboard, which only the editor can read. Name a file.');
    if (!('file' in list)) return [];
    return recipeFolder === undefined ? list.file : locateFromRecipe(list.file, recipeFolder);
  });
}

/** The lists of some steps, with their texts. `inputs` are the files that `pathsOfLists` named. */
export function listsFrom(steps: readonly UserStep[], inputs: readonly Input[], stdinName?: string): OtherDocument[] {
  const unused = [...inputs];
  return referencesIn(steps).map((list) => {
    if ('text' in list) return list;
    const [{ path, text }] = unused.splice(0, 1);
    return { ...list, file: undefined, text, fileName: list.fileName ?? (path === STANDARD_INPUT ? stdinName : path) };
  });
}
