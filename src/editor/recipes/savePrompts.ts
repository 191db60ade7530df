import * as vscode from 'vscode';
import { quoted } from '../../core/catalogue';
import { showBriefly } from '../messages';
import type { Invocation, OutputKind } from '../../host/invocation';
import { describeSteps } from '../titles';
import type { Dialogue, Navigation } from '../prompts/dialogue';
import { OUTPUTS } from '../prompts/outputs';
import { actionRow, type PickRow } from '../prompts/rows';
import { allRecipes, saveRecipe, type RecipeScope } from './store';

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
