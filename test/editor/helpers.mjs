import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

export { until } from '../../scripts/editor/wait.mjs';

export const execute = (id, args) => vscode.commands.executeCommand(`collate.${id}`, args);
export const activeText = () => vscode.window.activeTextEditor.document.getText();
export const allTabs = () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);

/** Writes a file into a new folder of the workspace. */
export async function write(name, content) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, randomUUID(), name);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  return uri;
}

/** Opens a new file. « and » mark selections. */
export async function open(name, marked) {
  const parts = marked.split(/[«»]/);
  const editor = await vscode.window.showTextDocument(await write(name, parts.join('')), { preview: false });
  const position = (part) => editor.document.positionAt(parts.slice(0, part).join('').length);
  const selections = parts.flatMap((_, at) =>
    at % 2 === 1 ? [new vscode.Selection(position(at), position(at + 1))] : [],
  );
  if (selections.length > 0) editor.selections = selections;
  return editor;
}

export async function insert(document, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 0), text);
  await vscode.workspace.applyEdit(edit);
}

export async function closeAll() {
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  for (let tries = 0; allTabs().length > 0 && tries < 50; tries++) {
    if (!vscode.window.tabGroups.activeTabGroup.activeTab)
      await vscode.commands.executeCommand('workbench.action.focusNextGroup');
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('notifications.clearAll');
}
