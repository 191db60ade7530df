import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, execute, open, write } from './helpers.mjs';

const setRecipes = (recipes) => vscode.workspace.getConfiguration('collate').update('recipes', recipes, true);

describe("fields that are not the user's to give", () => {
  afterEach(async () => {
    await setRecipes(undefined);
    await closeAll();
  });

  const WAYS = {
    'a command': (lists) => execute('union', { with: lists, output: 'replace' }),
    'a pipeline': (lists) => execute('run', { steps: [{ op: 'union', with: lists }], output: 'replace' }),
    'Run on File': (lists) => execute('runOnFile', { steps: [{ op: 'union', with: lists }] }),
    async 'a recipe'(lists) {
      await setRecipes([{ name: 'r', steps: [{ op: 'union', with: lists }], output: 'replace' }]);
      await execute('runRecipe', { name: 'r' });
    },
  };
  for (const [way, run] of Object.entries(WAYS)) {
    it(`are refused in the lists of ${way}, at any depth`, async () => {
      const other = await write('other.txt', 'private\n');
      const disk = { path: other.fsPath, encoding: 'utf8' };
      const { document } = await open('a.txt', 'a\n');
      for (const lists of [
        [[{ disk }]],
        [[{ file: other.fsPath }]],
        { text: 'b', disk },
        [{ text: 'b', uri: String(other) }],
        { file: other.fsPath, uri: String(other) },
      ]) {
        await assert.rejects(run(lists), ({ message }) => {
          assert.match(message, /^(?:Each list in with must be|Unknown option "(?:disk|uri)" for with)/);
          assert.doesNotMatch(message, /private/);
          return true;
        });
      }
      assert.equal(document.getText(), 'a\n');
    });
  }

  it('are refused beside the steps', async () => {
    await open('a.txt', 'b\na\n');
    await execute('reverse', {});
    for (const name of ['disk', 'uri', 'text', 'selections', 'onStage', 'fileName']) {
      for (const id of ['run', 'runOnFile', 'repeatLast'])
        await assert.rejects(execute(id, { steps: [], [name]: 'x' }), new RegExp(`Unknown option "${name}"`));
    }
  });
});
