import * as vscode from 'vscode';
import { CollateError } from '../core';
import { isRecord } from '../core/catalogue';
import { showUntitled } from './delivery/untitled';
import { operationCommands } from '../host/commands';

/** Opens an unsaved copy of a sample, and starts a command on it. The walkthrough's buttons call this. */
export async function openSample(extension: vscode.Uri, args: unknown): Promise<void> {
  const { name = 'orders.json', then } = isRecord(args) ? args : {};
  const [, title, ending] = (typeof name === 'string' && /^(\w+)\.(\w+)$/.exec(name)) || [];
  if (!title) throw new CollateError('There is no such sample.');
  const text = new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'samples', `${title}.${ending}`)),
  );
  const known = vscode.workspace.textDocuments.find((document) => document.isUntitled && document.getText() === text);
  if (known) await vscode.window.showTextDocument(known, { preview: false });
  else await showUntitled(undefined, title, { text, extension: ending, languageId: ending });
  if (then !== 'buildPipeline' && then !== 'showTable' && !operationCommands.some(({ id }) => id === then)) return;
  // The walkthrough does not see a command that the extension itself starts.
  await vscode.commands.executeCommand('setContext', `collate.tried.${String(then)}`, true);
  await vscode.commands.executeCommand(`collate.${String(then)}`);
}
