import * as vscode from 'vscode';
import { ASKS_PANEL_STATE, PANEL_STATES, type PanelState } from '../contributedNames';

/**
 * What the bottom panel shows, if it is one of the states that Collate can bring back.
 *
 * No API reads that, but a `when` clause can. The manifest has a hidden view for each state, and VS Code has the command
 * `<view>.toggleVisibility` only while a view's clause holds. If that ever changes, no state is found, and the panel
 * simply stays on the Collate view.
 */
export async function currentPanelState(): Promise<PanelState | undefined> {
  await vscode.commands.executeCommand('setContext', ASKS_PANEL_STATE, true);
  const commands = await vscode.commands.getCommands();
  await vscode.commands.executeCommand('setContext', ASKS_PANEL_STATE, false);
  return PANEL_STATES.find(({ view }) => commands.includes(`${view}.toggleVisibility`));
}

export async function restorePanel({ command }: PanelState): Promise<void> {
  await vscode.commands.executeCommand(command, { preserveFocus: true });
}
