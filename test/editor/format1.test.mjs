import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { activeText, allTabs, closeAll, execute, until } from './helpers.mjs';

const fixtures = path.join(import.meta.dirname, '..', 'fixtures', 'format-1');
const workspace = vscode.workspace.workspaceFolders[0].uri;
const inCopy = (name) => vscode.Uri.joinPath(workspace, 'format-1', name);
const load = (name) =>
  JSON.parse(readFileSync(path.join(fixtures, name), 'utf8').replaceAll('/WORKSPACE', () => workspace.path));
const [settings, keybindings, expected] = ['settings.json', 'keybindings.json', 'expected.json'].map(load);
const configure = (name, value) => vscode.workspace.getConfiguration().update(name, value, true);
const recipeCalled = (name, recipes) => recipes.find((recipe) => recipe.name === name);

async function check(run, { on, after, ...wanted }) {
  // The editor would bring back the selection of an earlier test.
  const selection = new vscode.Range(0, 0, 0, 0);
  const { document } = await vscode.window.showTextDocument(inCopy(on), { preview: false, selection });
  await vscode.env.clipboard.writeText('apple\nplum');
  if (after) await execute('runRecipe', { name: after, output: 'clipboard' });
  const before = document.getText();
  await run();
  assert.equal(document.getText(), wanted.source ?? before);
  if (wanted.newDocument) assert.equal(activeText().trimEnd(), wanted.newDocument);
  if (wanted.clipboard) assert.equal((await vscode.env.clipboard.readText()).trimEnd(), wanted.clipboard);
  if (wanted.file) assert.equal(readFileSync(inCopy(wanted.file).fsPath, 'utf8'), wanted.written);
  if (wanted.diff) {
    const tab = await until('the diff', () => allTabs().find(({ input }) => input.modified));
    assert.equal((await vscode.workspace.openTextDocument(tab.input.modified)).getText(), wanted.diff);
  }
  if (wanted.savedAs) {
    const saved = recipeCalled(wanted.savedAs, vscode.workspace.getConfiguration('collate').get('recipes'));
    assert.deepEqual(saved, {
      ...recipeCalled(after, settings['collate.recipes']),
      name: wanted.savedAs,
      output: 'clipboard',
    });
  }
}

describe('format 1', () => {
  before(async () => {
    cpSync(path.join(fixtures, 'files'), inCopy('').fsPath, { recursive: true });
    // The editor refuses to write a setting that the manifest no longer has.
    for (const [name, value] of Object.entries(settings)) await configure(name, value);
  });
  afterEach(closeAll);
  after(async () => {
    for (const name of Object.keys(settings)) await configure(name, undefined);
    rmSync(inCopy('').fsPath, { recursive: true });
  });

  for (const { name } of settings['collate.recipes'])
    it(`runs the recipe "${name}"`, () => check(() => execute('runRecipe', { name }), expected[name]));

  for (const { key, command, args } of keybindings)
    it(`runs ${command} as ${key} does`, () =>
      check(() => vscode.commands.executeCommand(command, args), expected[key]));
});
