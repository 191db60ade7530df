import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { activeText, closeAll, execute, insert, open, until, write } from './helpers.mjs';

const { executeCommand } = vscode.commands;
const { Error: ERROR, Warning: WARNING } = vscode.DiagnosticSeverity;

const list = (marker, ...items) => `# collate: ${marker}\n${items.map((item) => `- ${item}\n`).join('')}`;
const UNSORTED = list('sort', 'b', 'a');
const SORTED = list('sort', 'a', 'b');
const RUNAWAY = `one:\n  # collate: sort\n  - a\ntwo:\n  # collate: filter pattern="^(a+)+$"\n  - ${'a'.repeat(60)}!\n  - b\n`;

const problemsIn = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Collate');
const expectProblems = (document, count) =>
  until(
    () => `${count} problems, not ${JSON.stringify(problemsIn(document))}`,
    () => problemsIn(document).length === count && problemsIn(document),
  );
const actionsIn = async ({ uri }, line, kind) =>
  (await executeCommand('vscode.executeCodeActionProvider', uri, new vscode.Range(line, 0, line, 0), kind)).filter(
    ({ title }) => title.includes('marked list'),
  );
const apply = ({ command }) => executeCommand(command.command, ...command.arguments);
const onDisk = async ({ uri }) => Buffer.from(await vscode.workspace.fs.readFile(uri)).toString();
const save = () => executeCommand('workbench.action.files.save');

/** Checks are made in turn, so those that were asked for earlier have ended when a new file has its warning. */
async function earlierChecks() {
  await sleep(400);
  await expectProblems(await vscode.workspace.openTextDocument(await write('last.yaml', UNSORTED)), 1);
}

describe('marked lists', () => {
  const resets = [];
  async function configure(name, value, languageId) {
    const settings = vscode.workspace.getConfiguration(undefined, languageId && { languageId });
    const update = (wanted) => settings.update(name, wanted, vscode.ConfigurationTarget.Global, Boolean(languageId));
    resets.push(() => update(undefined));
    await update(value);
  }
  afterEach(async () => {
    await closeAll();
    for (const reset of resets.splice(0)) await reset();
  });

  describe('diagnostics', () => {
    it('follow typing, and go when the marker does', async () => {
      const { document } = await open('a.yaml', '- b\n- a\n');
      await insert(document, '# collate: sort\n');
      const [{ severity, range }] = await expectProblems(document, 1);
      assert.deepEqual([severity, range.start.line], [WARNING, 0]);
      await executeCommand('undo');
      await expectProblems(document, 0);
    });

    it('put the error of a bad marker at its column, with no fix', async () => {
      const { document } = await open('a.yaml', `# 😀\r\n${list('unique, sort ordre=desc', 'b', 'a')}`);
      const [{ severity, range, message }] = await expectProblems(document, 1);
      assert.deepEqual([severity, range.start.line, range.start.character], [ERROR, 1, 24]);
      assert.equal(document.getText(range), 'ordre');
      assert.match(message, /Unknown option "ordre"/);
      assert.deepEqual(await actionsIn(document, 1, 'quickfix'), []);
    });

    it('go with the tab, and come back with it', async () => {
      const { document } = await open('a.yaml', UNSORTED);
      await expectProblems(document, 1);
      await closeAll();
      await expectProblems(document, 0);
      await vscode.window.showTextDocument(document.uri);
      await expectProblems(document, 1);
    });

    it('follow the language', async () => {
      const { document } = await open('code', '// collate: sort\nenum Size { S, M }\n');
      await earlierChecks();
      assert.ok(problemsIn(document).every(({ severity }) => severity !== WARNING));
      await vscode.languages.setTextDocumentLanguage(document, 'typescript');
      await until('a warning', () => problemsIn(document)[0]?.severity === WARNING);
    });

    it('follow the recipes, which may read no other list', async () => {
      const { document } = await open('a.yaml', list('recipe "Tidy"', 'b', 'a'));
      const expectMessage = (pattern) => until(String(pattern), () => pattern.test(problemsIn(document)[0]?.message));
      const define = (...steps) => configure('collate.recipes', [{ name: 'Tidy', steps }]);
      await expectMessage(/no recipe called "Tidy"/);
      await define({ op: 'intersect', with: { clipboard: true } });
      await expectMessage(/cannot use intersect/);
      await define({ op: 'sort', order: 'desc' });
      await expectProblems(document, 0);
      await define({ op: 'sort' });
      assert.equal((await expectProblems(document, 1))[0].severity, WARNING);
    });

    it('can be turned off for a language', async () => {
      const { document } = await open('a.yaml', UNSORTED);
      const { document: other } = await open('a.txt', '# collate: sort\nb\na\n');
      await expectProblems(document, 1);
      await configure('collate.checkMarkers', false, 'yaml');
      await expectProblems(document, 0);
      await expectProblems(other, 1);
    });

    it("leave out a document that is no file of the user's", async () => {
      const provider = vscode.workspace.registerTextDocumentContentProvider('revision', {
        provideTextDocumentContent: () => UNSORTED,
      });
      resets.push(() => provider.dispose());
      const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('revision:/a.yaml'));
      await earlierChecks();
      assert.deepEqual(problemsIn(document), []);
      assert.deepEqual(await actionsIn(document, 0, 'source.fixAll'), []);
    });

    it('reach fifty files that open at once', async () => {
      const uris = await Promise.all(Array.from({ length: 50 }, () => write('a.yaml', UNSORTED)));
      const documents = await Promise.all(uris.map((uri) => vscode.workspace.openTextDocument(uri)));
      for (const document of documents) await expectProblems(document, 1);
    });
  });

  describe('the quick fix', () => {
    const two = (first, second) => `a:\r\n  # collate: sort\r\n${first}b:\r\n  # collate: unique\r\n${second}`;
    const BEFORE = two('  - y\r\n  - x\r\n', '  - z\r\n  - z\r\n');

    it('fixes only its own list, and keeps CRLF', async () => {
      const { document } = await open('a.yaml', BEFORE);
      await expectProblems(document, 2);
      const actions = await actionsIn(document, 5, 'quickfix');
      assert.equal(actions.length, 1);
      await apply(actions[0]);
      assert.equal(activeText(), two('  - y\r\n  - x\r\n', '  - z\r\n'));
      await expectProblems(document, 1);
    });

    it('changes nothing if the text has changed since it was offered', async () => {
      const { document } = await open('a.yaml', BEFORE);
      await expectProblems(document, 2);
      const [action] = await actionsIn(document, 1, 'quickfix');
      await insert(document, '# new\n');
      await apply(action);
      assert.equal(activeText(), `# new\r\n${BEFORE}`);
    });
  });

  describe('saving', () => {
    for (const kind of ['source.fixAll.collate', 'source.fixAll']) {
      it(`with ${kind} fixes a list that was only just marked, and no other, as one undo step`, async () => {
        await configure('editor.codeActionsOnSave', { [kind]: 'explicit' });
        const text = (a, c) => `a:\r\n  # collate: sort\r\n${a}b: [2, 1]\r\n# collate: unique\r\nc: ${c}\r\n`;
        const { document } = await open('a.yaml', 'd: [4, 3]\r\n');
        await insert(document, text('  - y\r\n  - x\r\n', '[1, 1]'));
        const typed = activeText();
        await save();
        assert.equal(await onDisk(document), `${text('  - x\r\n  - y\r\n', '[1]')}d: [4, 3]\r\n`);
        await executeCommand('undo');
        assert.equal(activeText(), typed);
      });
    }

    it('changes nothing unless the setting asks for it', async () => {
      const { document } = await open('a.yaml', UNSORTED);
      await insert(document, '\n');
      await expectProblems(document, 1);
      await save();
      assert.equal(await onDisk(document), `\n${UNSORTED}`);
    });

    it("fixes the text that another extension's fix has left", async () => {
      await configure('editor.codeActionsOnSave', { 'source.fixAll': 'explicit' });
      const { document } = await open('a.yaml', UNSORTED);
      const action = new vscode.CodeAction('Add a heading', vscode.CodeActionKind.SourceFixAll.append('other'));
      action.edit = new vscode.WorkspaceEdit();
      action.edit.insert(document.uri, new vscode.Position(0, 0), '# Heading\n');
      const other = vscode.languages.registerCodeActionsProvider('yaml', { provideCodeActions: () => [action] });
      resets.push(() => other.dispose());
      await insert(document, '\n');
      await save();
      assert.equal(await onDisk(document), `# Heading\n\n${SORTED}`);
    });

    it('fixes files that are out of view too', async () => {
      await configure('editor.codeActionsOnSave', { 'source.fixAll.collate': 'explicit' });
      const documents = [(await open('a.yaml', UNSORTED)).document, (await open('b.yaml', UNSORTED)).document];
      for (const document of documents) await insert(document, '\n');
      await executeCommand('workbench.action.files.saveAll');
      for (const document of documents) assert.equal(await onDisk(document), `\n${SORTED}`);
    });
  });

  describe('a runaway pattern', () => {
    it('gets an error at its marker, and harms neither a command nor the next check', async () => {
      const { document } = await open('a.yaml', RUNAWAY);
      await open('b.txt', 'b\na\n');
      await execute('filter', { pattern: '^a' });
      assert.equal(activeText(), 'a\n');
      const [{ severity, range, message }] = await expectProblems(document, 1);
      assert.deepEqual([severity, range.start.line], [ERROR, 4]);
      assert.match(message, /took more than 3 seconds/);
      await earlierChecks();
    });

    it('lets saving end, and is not tried again on the same text', async () => {
      await configure('editor.codeActionsOnSave', { 'source.fixAll.collate': 'explicit' });
      const { document } = await open('a.yaml', 'three: 3\n');
      await insert(document, RUNAWAY);
      await save();
      assert.equal(await onDisk(document), `${RUNAWAY}three: 3\n`);
      await expectProblems(document, 1);
      const { runner } = vscode.extensions.getExtension('collate.collate').exports.wired().markers;
      assert.equal((await runner.fix(document)).findings, (await runner.fix(document)).findings);
    });
  });

  describe('Fix Marked Lists', () => {
    it('fixes what it can, and names the place of a bad marker as it is then', async () => {
      const text = (items) => `a:\n  # collate: unique\n${items}b:\n  # collate: srot\n  - 2\n  - 1\n`;
      await open('a.yaml', text('  - x\n  - x\n'));
      await assert.rejects(execute('fixMarkedLists', {}), /Line 5, column 14: Unknown operation "srot"/);
      assert.equal(activeText(), text('  - x\n'));
    });

    it('refuses a file without markers, and any option', async () => {
      await open('a.yaml', '- b\n- a\n');
      await assert.rejects(execute('fixMarkedLists', {}), /a.yaml has no marked lists/);
      await assert.rejects(execute('fixMarkedLists', { all: true }), /Unknown option "all"/);
      assert.equal(activeText(), '- b\n- a\n');
    });

    it('says that a file is read-only', async () => {
      await open('a.yaml', UNSORTED);
      await executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
      await assert.rejects(execute('fixMarkedLists', {}), /read-only/);
      assert.equal(activeText(), UNSORTED);
    });
  });

  describe('Keep This List Sorted', () => {
    async function markedAfter(command, args, name = 'a.yaml', text = '- «»b\n- a\n') {
      await open(name, text);
      await execute(command, { ...args, output: 'clipboard' });
      await execute('keepSorted', {});
      return activeText();
    }

    it('writes the steps of the last run, and leaves the list', async () => {
      const steps = [{ op: 'unique' }, { op: 'sort', order: 'desc' }];
      assert.equal(await markedAfter('run', { steps }), list('unique, sort order=desc', 'b', 'a'));
    });

    it("uses the language's comments and the file's line ending", async () => {
      assert.equal(
        await markedAfter('sort', {}, 'a.ts', 'enum Size {\r\n  «»S,\r\n  M,\r\n}\r\n'),
        '// collate: sort\r\nenum Size {\r\n  S,\r\n  M,\r\n}\r\n',
      );
    });

    it('names a recipe, unless that has changed since it ran', async () => {
      const define = (op) => configure('collate.recipes', [{ name: 'Tidy up', steps: [{ op }] }]);
      await define('unique');
      assert.equal(await markedAfter('runRecipe', { name: 'Tidy up' }), list('recipe "Tidy up"', 'b', 'a'));
      await define('sort');
      await execute('keepSorted', {});
      assert.equal(activeText(), list('unique', 'b', 'a'));
    });

    it('writes sort if the last run was on another list', async () => {
      await open('first.yaml', '- «»a\n- b\n- c\n');
      await execute('last', { n: 2 });
      await open('second.yaml', '- «»b\n- a\n');
      await execute('keepSorted', {});
      assert.equal(activeText(), list('sort', 'b', 'a'));
    });

    for (const [name, text, marked] of [
      ['a.yaml', 'z: 1\nx:\n  - «»a\n  - b\n', 'z: 1\n# ¶\nx:\n  - b\n  - a\n'],
      ['a.ts', 'enum E {\n  «»A = 1,\n  B = 2,\n}\n', '// ¶\nenum E {\n  B = 2,\n  A = 1,\n}\n'],
      ['a.md', 'Text.\n\n- «»a\n- b\n', 'Text.\n\n<!-- ¶ -->\n- b\n- a\n'],
      ['a.txt', '«»a\nb\n', '# ¶\nb\na\n'],
    ]) {
      it(`knows the list of ${name} that the last run has replaced`, async () => {
        await open(name, text);
        await execute('sort', { order: 'desc' });
        await execute('keepSorted', {});
        assert.equal(activeText(), marked.replace('¶', 'collate: sort order=desc'));
      });
    }

    it('refuses steps that a marker may not have, and a file without comments', async () => {
      await assert.rejects(markedAfter('union', { with: { text: 'c' } }), /cannot use union/);
      assert.equal(activeText(), '- b\n- a\n');
      await assert.rejects(markedAfter('sort', {}, 'a.csv', 'n,m\n«»2,1\n1,1\n'), /no comments/);
      assert.equal(activeText(), 'n,m\n2,1\n1,1\n');
    });
  });
});
