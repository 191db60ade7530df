import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { asRefusal, showInformation } from '../messages';
import { withoutIcons } from '../escape';
import { keybindingFor, type Invocation } from '../../host/invocation';
import { describeSteps } from '../titles';
import { replay } from '../prompts/askTarget';
import type { Navigation } from '../prompts/dialogue';
import type { Session } from '../prompts/session';
import { allRecipes, invocationOfRecipe, type ScopedRecipe } from './store';

export async function copyKeybinding(invocation: Invocation): Promise<void> {
  await vscode.env.clipboard.writeText(keybindingFor(invocation));
  showInformation('Copied a keybinding. Paste it into keybindings.json and fill in the key.', {
    label: 'Open keybindings.json',
    accept: () => vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile'),
  });
}

function describe(recipe: ScopedRecipe): string {
  try {
    return describeSteps(invocationOfRecipe(recipe).steps);
  } catch (problem) {
    return asRefusal(problem).message;
  }
}

export function pickRecipe(session: Session, { canGoBack }: Navigation = {}): Promise<ScopedRecipe> {
  const rows = allRecipes().map((recipe) => ({
    label: withoutIcons(recipe.name),
    description: withoutIcons(`${describe(recipe)} · ${recipe.scope}`),
    value: recipe,
    onActive: () => session.preview(() => invocationOfRecipe(recipe)),
  }));
  if (rows.length === 0) throw new CollateError('There are no recipes yet. Make one with "Collate: Build Pipeline".');
  return session.dialogue.pick<ScopedRecipe>({ title: 'Recipes', placeholder: 'Choose a recipe', canGoBack, rows });
}

export async function pickAndRunRecipe(session: Session, navigation: Navigation = {}): Promise<void> {
  const recipe = await pickRecipe(session, navigation);
  await replay(session, invocationOfRecipe(recipe), recipe.name);
}
