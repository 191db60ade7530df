import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { isRecord, listed, quoted, type RawOptions } from '../../core/catalogue';
import { pipelineOf, type Invocation } from '../../host/invocation';
import { referencesIn } from '../../host/steps';

export type RecipeScope = 'user' | 'workspace';

/** An entry of the setting `collate.recipes`. Only its name is checked until it is run. */
export interface Recipe {
  readonly name: string;
  readonly scope: RecipeScope | 'folder';
  readonly entry: RawOptions;
}

function storedIn(scope: RecipeScope): unknown {
  const values = vscode.workspace.getConfiguration('collate').inspect('recipes');
  return scope === 'user' ? values?.globalValue : values?.workspaceValue;
}

function recipesIn(stored: unknown, scope: Recipe['scope']): Recipe[] {
  const entries = Array.isArray(stored) ? stored.filter(isRecord) : [];
  return entries.flatMap((entry) => (typeof entry.name === 'string' ? [{ name: entry.name, scope, entry }] : []));
}

/** In a workspace of several folders, each has settings of its own. Those of the file's folder come first. */
function recipesOfFolders(file: vscode.Uri | undefined): Recipe[] {
  const { workspaceFile, workspaceFolders = [], getConfiguration, getWorkspaceFolder } = vscode.workspace;
  const folders = workspaceFile ? new Set([file && getWorkspaceFolder(file), ...workspaceFolders]) : [];
  return [...folders].flatMap((folder) =>
    folder ? recipesIn(getConfiguration('collate', folder).inspect('recipes')?.workspaceFolderValue, 'folder') : [],
  );
}

/**
 * The recipes of the folders, the workspace and the user, in that order. Each level is read separately, because the
 * merged setting would hold only the narrowest one.
 */
export function allRecipes(file = vscode.window.activeTextEditor?.document.uri): Recipe[] {
  return [
    ...recipesOfFolders(file),
    ...recipesIn(storedIn('workspace'), 'workspace'),
    ...recipesIn(storedIn('user'), 'user'),
  ];
}

/**
 * The recipes for a file, of which the first with a name counts. In an untrusted workspace the user's own recipe wins, so
 * that the workspace cannot change what a keybinding runs.
 */
export function recipesByPrecedence(file?: vscode.Uri): Recipe[] {
  const all = allRecipes(file);
  return vscode.workspace.isTrusted ? all : all.toReversed();
}

export function findRecipe(name: unknown): Recipe {
  if (typeof name !== 'string') throw new CollateError('collate.runRecipe needs the name of a recipe: {"name": "…"}.');
  const recipe = recipesByPrecedence().find((one) => one.name === name);
  if (recipe) return recipe;
  const all = allRecipes();
  const known = all.length > 0 ? `The recipes are: ${listed(all.map((one) => one.name))}.` : 'None has been saved yet.';
  throw new CollateError(`There is no recipe called ${quoted(name)}. ${known}`);
}

/** The recipe that each array of steps was read from. Changing a step makes a new array, which is not in here. */
const origins = new WeakMap<Invocation['steps'], Pick<Recipe, 'name' | 'entry'>>();

/** The recipe that an invocation ran unchanged, if its name still means the same in this file. */
export function recipeBehind({ steps }: Invocation, file: vscode.Uri): Recipe | undefined {
  const origin = origins.get(steps);
  const recipe = origin && recipesByPrecedence(file).find(({ name }) => name === origin.name);
  return JSON.stringify(recipe?.entry) === JSON.stringify(origin?.entry) ? recipe : undefined;
}

/** The invocation for running, previewing or editing a recipe. `overrides` replace its options, such as `output`. */
export function invocationOfRecipe({ name, scope, entry }: Recipe, overrides: RawOptions = {}): Invocation {
  const invocation = pipelineOf({ ...entry, name: undefined, ...overrides }, `the recipe ${quoted(name)}`);
  const outside = referencesIn(invocation.steps).find((list) => !('text' in list));
  if (outside && scope !== 'user' && !vscode.workspace.isTrusted) {
    const what = 'file' in outside ? 'a file' : 'the clipboard';
    throw new CollateError(
      `The recipe ${quoted(name)} reads ${what}, which a recipe from an untrusted workspace may not do.`,
    );
  }
  if (Object.keys(overrides).every((option) => option === 'output')) origins.set(invocation.steps, { name, entry });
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
