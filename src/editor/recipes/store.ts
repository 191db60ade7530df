import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { findRecipe, isRecord, quoted, type RawOptions } from '../../core/catalogue';
import type { Invocation } from '../../host/invocation';
import { pipelineOfRecipe, recipesIn, type Recipe } from '../../host/recipes';
import { referencesIn } from '../../host/steps';

export type RecipeScope = 'user' | 'workspace';

export type ScopedRecipe = Recipe<{ readonly scope: RecipeScope | 'folder' }>;

function storedIn(scope: RecipeScope): unknown {
  const values = vscode.workspace.getConfiguration('collate').inspect('recipes');
  return scope === 'user' ? values?.globalValue : values?.workspaceValue;
}

/** In a workspace of several folders, each has settings of its own. Those of the file's folder come first. */
function recipesOfFolders(file: vscode.Uri | undefined): ScopedRecipe[] {
  const { workspaceFile, workspaceFolders = [], getConfiguration, getWorkspaceFolder } = vscode.workspace;
  const folders = workspaceFile ? new Set([file && getWorkspaceFolder(file), ...workspaceFolders]) : [];
  return [...folders].flatMap((folder) => {
    const stored = folder && getConfiguration('collate', folder).inspect('recipes')?.workspaceFolderValue;
    return recipesIn(stored, { scope: 'folder' } as const);
  });
}

/**
 * The recipes of the folders, the workspace and the user, in that order. Each level is read separately, because the
 * merged setting would hold only the narrowest one.
 */
export function allRecipes(file = vscode.window.activeTextEditor?.document.uri): ScopedRecipe[] {
  const wider = (['workspace', 'user'] as const).flatMap((scope) => recipesIn(storedIn(scope), { scope }));
  return [...recipesOfFolders(file), ...wider];
}

/**
 * The recipes for a file, of which the first with a name counts. In an untrusted workspace the user's own recipe wins, so
 * that the workspace cannot change what a keybinding runs.
 */
export function recipesByPrecedence(file?: vscode.Uri): ScopedRecipe[] {
  const all = allRecipes(file);
  return vscode.workspace.isTrusted ? all : all.toReversed();
}

export function recipeCalled(name: unknown): ScopedRecipe {
  if (typeof name !== 'string') throw new CollateError('collate.runRecipe needs the name of a recipe: {"name": "…"}.');
  return findRecipe(name, recipesByPrecedence());
}

/** The recipe that each array of steps was read from. Changing a step makes a new array, which is not in here. */
const origins = new WeakMap<Invocation['steps'], Recipe>();

/** The recipe that an invocation ran unchanged, if its name still means the same in this file. */
export function recipeBehind({ steps }: Invocation, file: vscode.Uri): ScopedRecipe | undefined {
  const origin = origins.get(steps);
  const recipe = origin && recipesByPrecedence(file).find(({ name }) => name === origin.name);
  return JSON.stringify(recipe?.entry) === JSON.stringify(origin?.entry) ? recipe : undefined;
}

/** The invocation for running, previewing or editing a recipe. `overrides` replace its options, such as `output`. */
export function invocationOfRecipe(recipe: ScopedRecipe, overrides: RawOptions = {}): Invocation {
  const invocation = pipelineOfRecipe(recipe, overrides);
  const outside = referencesIn(invocation.steps).find((list) => !('text' in list));
  if (outside && recipe.scope !== 'user' && !vscode.workspace.isTrusted) {
    const what = 'file' in outside ? 'a file' : 'the clipboard';
    throw new CollateError(
      `The recipe ${quoted(recipe.name)} reads ${what}, which a recipe from an untrusted workspace may not do.`,
    );
  }
  if (Object.keys(overrides).every((option) => option === 'output')) origins.set(invocation.steps, recipe);
  return invocation;
}

/** Adds a recipe, or replaces the one of that name. All other entries stay as they are, whatever they hold. */
export async function saveRecipe(name: string, scope: RecipeScope, invocation: Invocation): Promise<void> {
  const stored = storedIn(scope) ?? [];
  if (!Array.isArray(stored))
    throw new CollateError(`The ${scope} setting collate.recipes is not an array, so it was left alone.`);
  const entries: readonly unknown[] = stored;
  const at = entries.findIndex((entry) => isRecord(entry) && entry.name === name);
  const entry: unknown = JSON.parse(JSON.stringify({ name, ...invocation }));
  const target = scope === 'user' ? vscode.ConfigurationTarget.Global : vscode.ConfigurationTarget.Workspace;
  await vscode.workspace
    .getConfiguration('collate')
    .update('recipes', at < 0 ? [...entries, entry] : entries.with(at, entry), target);
}
