import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { activeText, closeAll, execute, insert, open, until, write } from './helpers.mjs';

/** The source texts that Go to Definition offers at the first `text` in a result. */
async function originsOf(document, text) {
  const position = document.positionAt(document.getText().indexOf(text));
  const links = await vscode.commands.executeCommand('vscode.executeDefinitionProvider', document.uri, position);
  return Promise.all(
    links.map(async ({ targetUri, targetRange }) =>
      (await vscode.workspace.openTextDocument(targetUri)).getText(targetRange),
    ),
  );
}

const result = () => vscode.window.activeTextEditor.document;

describe('the way back to the source', () => {
  afterEach(closeAll);

  it('leads from a group to all its members, and from a member to itself', async () => {
    await open('a.json', '[{"k": "x", "n": 1}, {"k": "y", "n": 2}, {"k": "x", "n": 3}]');
    await execute('run', { steps: [{ op: 'reverse' }, { op: 'group', by: 'k' }] });
    assert.deepEqual((await originsOf(result(), 'x":')).sort(), ['{"k": "x", "n": 1}', '{"k": "x", "n": 3}']);
    assert.deepEqual(await originsOf(result(), '3'), ['{"k": "x", "n": 3}']);
  });

  it('leads from a count to all its members, through later steps and with CRLF', async () => {
    await open('a.csv', 'k,n\r\na,1\r\nb,2\r\na,3\r\n');
    await execute('run', {
      steps: [
        { op: 'count', by: 'k' },
        { op: 'sort', by: 'count' },
      ],
    });
    assert.deepEqual(await originsOf(result(), 'a,2'), ['a,1', 'a,3']);
  });

  it('leads from a join to both sides', async () => {
    const other = await write('b.csv', 'id,v\n1,z\n');
    await open('a.csv', 'id,u\n0,x\n1,y\n');
    await execute('join', { by: 'id', with: { file: other.toString() } });
    assert.deepEqual((await originsOf(result(), 'z')).sort(), ['1,y', '1,z']);
  });

  for (const changed of ['source', 'result']) {
    it(`is withheld once the ${changed} has changed`, async () => {
      const { document: source } = await open('a.txt', 'b\na');
      await execute('sortIndexed', {});
      const document = result();
      assert.deepEqual(await originsOf(document, 'a'), ['a']);
      await insert(changed === 'source' ? source : document, 'new\n');
      assert.deepEqual(await originsOf(document, 'a'), []);
    });
  }

  it("keeps a file's name text in the hover", async () => {
    await open('[x](y) *z*.txt', 'a');
    await execute('sortIndexed', {});
    const [hover] = await vscode.commands.executeCommand(
      'vscode.executeHoverProvider',
      result().uri,
      new vscode.Position(0, 2),
    );
    assert.match(hover.contents[0].value, /\\\[x\\\]\\\(y\\\).*\\\*z\\\*/);
  });

  it('takes a result as the input of another command, and forgets results that close', async () => {
    await open('a.txt', 'b\na');
    await execute('sortIndexed', {});
    await execute('restoreOrder', {});
    assert.equal(activeText(), 'b\na');
    const { results } = vscode.extensions.getExtension('collate.collate').exports.wired();
    assert.equal(results.size, 1);
    await closeAll();
    await until('the record to go', () => results.size === 0);
  });
});

describe('recipes', () => {
  const store = (value, target) => vscode.workspace.getConfiguration('collate').update('recipes', value, target);
  const { Global, Workspace } = vscode.ConfigurationTarget;
  afterEach(async () => {
    await closeAll();
    for (const target of [Global, Workspace]) await store(undefined, target);
  });

  it('come from both the user and the workspace', async () => {
    await store([{ name: 'mine', steps: [{ op: 'reverse' }] }], Global);
    await store([{ name: 'ours', steps: [{ op: 'first', n: 1 }], output: 'clipboard' }], Workspace);
    await open('a.txt', 'a\nb');
    await execute('runRecipe', { name: 'mine' });
    await execute('runRecipe', { name: 'ours' });
    assert.deepEqual([activeText(), await vscode.env.clipboard.readText()], ['b\na', 'b']);
    await execute('repeatLast', { output: 'replace' });
    assert.equal(activeText(), 'b');
    await assert.rejects(
      execute('runRecipe', { name: 'nope' }),
      /no recipe called "nope". The recipes are: ours, mine/,
    );
  });

  it('are saved without disturbing entries that this release does not understand', async () => {
    const foreign = [{ name: 'later', steps: [{ op: 'future' }], extra: true }, 'odd'];
    await store(foreign, Global);
    await open('a.txt', 'a\nb');
    await execute('last', { n: 1 });
    await execute('saveRecipe', { name: 'tail' });
    const stored = vscode.workspace.getConfiguration('collate').inspect('recipes').globalValue;
    assert.deepEqual(JSON.parse(JSON.stringify(stored)), [...foreign, { name: 'tail', steps: [{ op: 'last', n: 1 }] }]);
  });
});
