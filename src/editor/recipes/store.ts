import * as vscode from 'vscode';
import { CollateError } from '../../core/errors';
import { isRecord, type RawOptions } from '../../core/operations/options/option';
import { listed, quoted } from '../../core/text/phrases';
import { pipelineOf, type Invocation } from '../plain/invocation';

export type Scope = 'user' | 'workspace';

/** An entry of the setting `collate.recipes`. Only its name is checked until it is run. */
export interface Recipe {
  readonly name: string;
  readonly scope: Scope;
  readonly entry: RawOptions;
}

function storedIn(scope: Scope): unknown {
  const values = vscode.workspace.getConfiguration('collate').inspect('recipes');
  return scope === 'user' ? values?.globalValue : values?.workspaceValue;
}

/** The editor would let the workspace's list hide the user's, so both are read. The workspace's come first. */
export function allRecipes(): Recipe[] {
  return (['workspace', 'user'] as const).flatMap((scope) => {
    const stored = storedIn(scope);
    const entries = Array.isArray(stored) ? stored.filter(isRecord) : [];
    return entries.flatMap((entry) => (typeof entry.name === 'string' ? [{ name: entry.name, scope, entry }] : []));
  });
}

export function findRecipe(name: unknown): Recipe {
  if (typeof name !== 'string') throw new CollateError('collate.runRecipe needs the name of a recipe: {"name": "…"}.');
  const all = allRecipes();
  // An untrusted workspace does not get to replace what the user's own key runs.
  const recipe = (vscode.workspace.isTrusted ? all : all.toReversed()).find((one) => one.name === name);
  if (recipe) return recipe;
  const known = all.length > 0 ? `The recipes are: ${listed(all.map((one) => one.name))}.` : 'None has been saved yet.';
  throw new CollateError(`There is no recipe called ${quoted(name)}. ${known}`);
}

/** What running the recipe does. `overrides` are such as `output`. */
export function invocationOfRecipe({ name, scope, entry }: Recipe, overrides: RawOptions = {}): Invocation {
  const invocation = pipelineOf({ ...entry, name: undefined, ...overrides }, `the recipe ${quoted(name)}`);
  const lists = invocation.steps.flatMap((step) => [step.with].flat());
  if (scope === 'workspace' && !vscode.workspace.isTrusted && lists.some((list) => isRecord(list) && 'file' in list)) {
    throw new CollateError(
      `The recipe ${quoted(name)} reads a file, which a recipe from an untrusted workspace may not do.`,
    );
  }
  return invocation;
}

/** Adds a recipe, or replaces the one of that name. All other entries stay as they are, whatever they hold. */
export async function saveRecipe(name: string, scope: Scope, invocation: Invocation): Promise<void> {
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
