// A helper extension, installed beside Collate. The page shows only the lines in view, with tabs drawn as spaces, so
// the driver reads exact text through here; it also sets the scene. What a test checks is done with keys and clicks.
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as vscode from 'vscode';
import { until } from '../../scripts/editor/wait.mjs';

const { commands, window, workspace } = vscode;
const allTabs = () => window.tabGroups.all.flatMap((group) => group.tabs);
const groupAt = (column) =>
  column ? window.tabGroups.all.find((group) => group.viewColumn === column) : window.tabGroups.activeTabGroup;
let mark;

const methods = {
  async command(id, ...args) {
    await commands.executeCommand(id, ...args);
  },
  async open(file, column) {
    await window.showTextDocument(vscode.Uri.file(file), { preview: false, viewColumn: column ?? undefined });
  },
  async write(file, text) {
    await workspace.fs.writeFile(vscode.Uri.file(file), Buffer.from(text));
  },
  document(column) {
    const input = groupAt(column)?.activeTab?.input;
    const uri = String(input?.modified ?? input?.uri);
    const document = workspace.textDocuments.find((each) => String(each.uri) === uri);
    return document && { text: document.getText(), languageId: document.languageId };
  },
  selectedText() {
    const editor = window.activeTextEditor;
    return editor?.selections.map((selection) => editor.document.getText(selection));
  },
  async select(ranges) {
    const editor = window.activeTextEditor;
    editor.selections = ranges.map((range) => new vscode.Selection(...range.map((number) => number - 1)));
    editor.revealRange(editor.selection);
    await commands.executeCommand('workbench.action.focusActiveEditorGroup');
  },
  tabs: (column) => (column ? (groupAt(column)?.tabs ?? []) : allTabs()).map((tab) => tab.label),
  closeTab: (label) =>
    window.tabGroups.close(
      allTabs().filter((tab) => tab.label === label),
      true,
    ),
  async configure(name, value) {
    await workspace.getConfiguration().update(name, value ?? undefined, vscode.ConfigurationTarget.Global);
  },
  // Saved through the editor, which does not notice a change made to this file on disk.
  async saveKeybindings(text) {
    await commands.executeCommand('workbench.action.openGlobalKeybindingsFile');
    const editor = await until('keybindings.json to open', () => {
      return window.activeTextEditor?.document.fileName.endsWith('keybindings.json') && window.activeTextEditor;
    });
    await editor.edit((edit) => edit.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text));
    await commands.executeCommand('workbench.action.files.save');
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  },
  loadedBundles() {
    const dist = path.join(vscode.extensions.getExtension('collate.collate').extensionPath, 'dist');
    const files = Object.keys(createRequire(dist).cache).filter((file) => file.startsWith(dist));
    return files.map((file) => path.basename(file)).sort();
  },
  mark: () => mark,
};

export function activate(context) {
  context.subscriptions.push(commands.registerCommand('probe.mark', (value) => (mark = value)));
  const socket = connect(process.env.COLLATE_PROBE);
  createInterface(socket).on('line', async (line) => {
    const { id, method, args } = JSON.parse(line);
    const reply = (outcome) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      reply({ value: await methods[method](...args) });
    } catch (error) {
      reply({ error: String(error?.message ?? error) });
    }
  });
}
