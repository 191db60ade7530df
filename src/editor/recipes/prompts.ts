import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { quoted } from '../../core/catalogue';
import { showBriefly, showInformation } from '../messages';
import { withoutIcons } from '../plain/escape';
import { keybindingFor, type Invocation, type OutputKind } from '../plain/invocation';
import { describeSteps } from '../plain/titles';
import type { Dialogue, Navigation } from '../prompts/dialogue';
import { OUTPUTS } from '../prompts/outputs';
import { actionRow, type PickRow } from '../prompts/rows';
import type { Session } from '../prompts/session';
import { allRecipes, invocationOfRecipe, saveRecipe, type Recipe, type RecipeScope } from './store';

export async function copyKeybinding(invocation: Invocation): Promise<void> {
  await vscode.env.clipboard.writeText(keybindingFor(invocation));
  showInformation('Copied a keybinding. Paste it into keybindings.json and fill in the key.', {
    label: 'Open keybindings.json',
    accept: () => vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile'),
  });
}

export async function askAndSave(
  dialogue: Dialogue,
  invocation: Invocation,
  { canGoBack }: Navigation = {},
): Promise<void> {
  const frame = { title: 'Save as Recipe', canGoBack };
  const validate = (text: string): string | undefined => (text.trim() === '' ? 'A recipe needs a name.' : undefined);
  const name = (
    await dialogue.text({
      ...frame,
      prompt: 'The name of the recipe',
      example: describeSteps(invocation.steps),
      validate,
    })
  ).trim();
  const rowFor = (scope: RecipeScope, label: string, icon: string, reach: string): PickRow<RecipeScope> => {
    const replaces = allRecipes().some((recipe) => recipe.scope === scope && recipe.name === name);
    return actionRow(label, icon, replaces ? 'replaces the recipe of this name' : reach, scope);
  };
  const rows = [
    rowFor('user', 'User settings', 'account', 'for every workspace'),
    ...(vscode.workspace.workspaceFolders
      ? [rowFor('workspace', 'Workspace settings', 'folder', 'shared with the project')]
      : []),
  ];
  await saveRecipe(
    name,
    await dialogue.pick<RecipeScope>({ ...frame, canGoBack: true, placeholder: 'Where to keep it', rows }),
    invocation,
  );
  showBriefly(`Saved the recipe ${quoted(name)}`);
}

/** Asks where the recipe's result is to go, starting at the invocation's own output, and then saves it. */
export async function askOutputAndSave(
  dialogue: Dialogue,
  invocation: Invocation,
  { canGoBack }: Navigation = {},
): Promise<void> {
  const rows = [
    actionRow<OutputKind | undefined>(
      'As the steps suggest',
      'wand',
      'a new document if any step makes one',
      undefined,
    ),
    ...OUTPUTS.map(([output, label, icon]) => actionRow(label, icon, '', output)),
  ];
  const output = await dialogue.pick<OutputKind | undefined>({
    title: 'Save as Recipe',
    placeholder: 'Where its result goes',
    canGoBack,
    rows,
    active: rows.find(({ value }) => value === invocation.output),
  });
  await askAndSave(dialogue, { ...invocation, output }, { canGoBack: true });
}

function describe(recipe: Recipe): string {
  try {
    return describeSteps(invocationOfRecipe(recipe).steps);
  } catch (problem) {
    if (problem instanceof CollateError) return problem.message;
    throw problem;
  }
}

export function pickRecipe(session: Session, { canGoBack }: Navigation = {}): Promise<Recipe> {
  const rows = allRecipes().map((recipe) => ({
    label: withoutIcons(recipe.name),
    description: withoutIcons(`${describe(recipe)} · ${recipe.scope}`),
    value: recipe,
    onActive: () => session.preview(() => invocationOfRecipe(recipe)),
  }));
  if (rows.length === 0) throw new CollateError('There are no recipes yet. Make one with "Collate: Build Pipeline".');
  return session.dialogue.pick<Recipe>({ title: 'Recipes', placeholder: 'Choose a recipe', canGoBack, rows });
}
