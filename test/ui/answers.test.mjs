// What the user chose for one list is kept or asked again, and is never written down for another.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { workbench } from './workbench.mjs';

const labels = async () => (await workbench.quickPickRows()).map(({ label }) => label);
const copiedArguments = async () => {
  await workbench.command('collate.copyKeybinding');
  return JSON.parse(await workbench.page.evaluate(() => globalThis.navigator.clipboard.readText())).args;
};

async function pickEach(...rows) {
  for (const row of rows) await workbench.pick(row);
}

async function pickOperation(title) {
  await workbench.prompt('Step');
  await workbench.type(title);
  await workbench.pick(title);
}

describe('kept answers: Keep This List Sorted', () => {
  async function showSteps(list) {
    await workbench.palette('Collate: Keep This List Sorted');
    await workbench.prompt(new RegExp(`Keep This List Sorted — .*${list}`));
    return workbench.quickPickRows();
  }

  it('does not offer Keep Last N from another file', async () => {
    await workbench.open('recent.txt', 'a\nb\nc\n');
    await workbench.command('collate.last', { n: 2 });
    await workbench.open('servers.yaml', '- c\n- b\n- a\n');
    await workbench.goTo(1, 3);
    const rows = await showSteps('3 items on lines 1–3');
    assert.deepEqual(await labels(), ['Sort', 'Sort by…']);
    assert.equal(rows[0].description, 'collate: sort');
    assert.match(rows[0].detail, /^Only reorders/);
    assert.equal(await workbench.text(), '- c\n- b\n- a\n');
    await workbench.press('enter');
    await workbench.expectText('# collate: sort\n- c\n- b\n- a\n');
  });

  it('offers the last run only on its own list, also after edits, and says that it deletes', async () => {
    await workbench.open('two.py', 'x = [3, 2, 1]\ny = [6, 5, 4]\n');
    await workbench.goTo(1, 6);
    await workbench.command('collate.last', { n: 2 });
    await workbench.goTo(1, 6);
    await workbench.command('type', { text: '9' });
    await workbench.command('type', { text: ',' });
    await workbench.goTo(2, 6);
    assert.equal((await showSteps('3 items on line 2'))[0].label, 'Sort');
    await workbench.press('escape');
    await workbench.goTo(1, 6);
    const [first] = await showSteps('3 items on line 1');
    assert.deepEqual([first.label, first.description], ['The last run', 'collate: last n=2']);
    assert.match(first.detail, /^Deletes items at every fix, also on saving: 1 of 3 items now/);
    await workbench.press('enter');
    await workbench.expectText('# collate: last n=2\nx = [9,2, 1]\ny = [6, 5, 4]\n');
  });

  it('marks only the list at the cursor of a program after a sort of paragraphs', async () => {
    await workbench.open('prose.txt', 'b\nb\n\na\na\n');
    await workbench.command('collate.sort', { items: 'paragraph' });
    const program = (marker) => `import os\n\n${marker}x = [2, 1]\n\nprint(x)\n`;
    await workbench.open('program.py', program(''));
    await workbench.goTo(3, 6);
    await showSteps('2 items on line 3');
    await workbench.press('enter');
    await workbench.expectText(program('# collate: sort\n'));
  });

  it('asks what an item of an outline is, and for the key of Sort by', async () => {
    await workbench.open('outline.txt', 'b\n  z\n  y\na\n  x\n');
    await showSteps('5 lines');
    await pickEach('Sort', 'Lines with their indented children');
    await workbench.expectText('# collate: sort items=indented\nb\n  z\n  y\na\n  x\n', 1);
    await workbench.open('records.yaml', '- k: 1\n  n: 2\n- k: 2\n  n: 1\n');
    await showSteps('2 items');
    await pickEach('Sort by…', 'n', 'Descending');
    await workbench.expectText('# collate: sort by=n order=desc\n- k: 1\n  n: 2\n- k: 2\n  n: 1\n', 1);
  });
});

describe('kept answers: the list within an object', () => {
  const wrapped = (...ks) => `{"meta": {"a": 1, "b": 2}, "data": [${ks.map((k) => `{"k": ${k}}`).join(', ')}]}`;
  const WHOLE = wrapped(1, 2, 3);
  afterEach(() => workbench.configure('collate.recipes', undefined));

  async function keepFirstOf(list) {
    await workbench.open('built.json', WHOLE);
    await workbench.palette('Collate: Build Pipeline');
    await workbench.pick('Add a step…');
    await pickOperation('Keep First N (Head)…');
    await workbench.pick(list);
    await workbench.type('1');
    await workbench.press('enter');
    await workbench.pick(/Replace/);
  }

  async function expectAskedAgain() {
    await workbench.prompt('The list to work on');
    assert.equal(await workbench.text(1), WHOLE);
    await workbench.pick('data');
    await workbench.expectText(wrapped(1), 1);
  }

  it('is asked again by Repeat and by a recipe, and refused with arguments', async () => {
    await keepFirstOf('data');
    await workbench.expectText(wrapped(1), 1);
    await workbench.command('collate.saveRecipe', { name: 'Top' });
    const { output, ...args } = await copiedArguments();
    assert.deepEqual([output, args], ['replace', { n: 1, objectMembers: false }]);

    await workbench.open('repeated.json', WHOLE);
    await workbench.palette('Collate: Repeat Last Run');
    await expectAskedAgain();

    await workbench.open('cooked.json', WHOLE);
    await assert.rejects(workbench.command('collate.first', args), /such as data/);
    await assert.rejects(workbench.command('collate.runRecipe', { name: 'Top' }), /such as data/);
    await assert.rejects(workbench.command('collate.runOnFile', { steps: [{ op: 'first', ...args }] }), /such as data/);
    await workbench.goTo(1, 13);
    await assert.rejects(workbench.command('collate.repeatLast', {}), /not for the members/);
    await workbench.goTo(1);
    await workbench.palette('Collate: Run Recipe…');
    await workbench.pick('Top');
    await expectAskedAgain();
  });

  it('is not asked again if the members were chosen', async () => {
    await keepFirstOf('The members of the object');
    await workbench.expectText('{"meta": {"a": 1, "b": 2}}', 1);
    await workbench.open('members.json', WHOLE);
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText('{"meta": {"a": 1, "b": 2}}', 1);
  });

  it('is not deleted by a recipe that does not say what it is for', async () => {
    await workbench.configure('collate.recipes', [{ name: 'Old', steps: [{ op: 'first', n: 1 }] }]);
    await workbench.open('old.json', WHOLE);
    await assert.rejects(workbench.command('collate.runRecipe', { name: 'Old' }), /would delete all of data/);
    await workbench.palette('Collate: Run Recipe…');
    await workbench.pick('Old');
    await expectAskedAgain();

    await workbench.open('loaded.json', WHOLE);
    await workbench.palette('Collate: Build Pipeline');
    await pickEach('Start from a recipe…', 'Old', 'data', /Replace/);
    await workbench.expectText(wrapped(1), 1);
  });
});

describe('kept answers: what one item is', () => {
  const OUTLINE = 'b\n  z\n  y\na\n  x\n';
  const REVERSED = 'a\n  x\nb\n  z\n  y\n';

  it('outlasts editing, moving and removing the first step of a pipeline', async () => {
    await workbench.open('steps.txt', OUTLINE);
    await workbench.palette('Collate: Build Pipeline');
    await workbench.pick('Add a step…');
    await pickOperation('Sort');
    await pickEach('Lines with their indented children', 'Add a step…');
    await pickOperation('Reverse');
    await pickEach(/1\. Sort/, 'Edit…', 'Done', /1\. Sort/, 'Move down', /2\. Sort/, 'Remove');
    await workbench.prompt('Build Pipeline — items: indented');
    await workbench.pick(/Replace/);
    await workbench.expectText(REVERSED, 1);
    assert.deepEqual(await copiedArguments(), { items: 'indented', output: 'replace' });
  });

  it("outlasts removing the first step of the panel's table", async () => {
    await workbench.open('chips.txt', OUTLINE);
    const steps = [{ op: 'sort', items: 'indented' }, { op: 'reverse' }];
    await workbench.command('collate.showTable', { steps });
    await workbench.panel.expect({ chips: ['Sort', 'Reverse'] });
    await (await workbench.panel.frame()).locator('.chip button').first().click();
    await workbench.panel.expect({ chips: ['Reverse'] });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText(REVERSED, 1);
  });

  it('is repeated after Run on File, which counts as the last run', async () => {
    const inWorkspace = (name) => path.join(workbench.workspace, name);
    writeFileSync(inWorkspace('onDisk.txt'), OUTLINE);
    await workbench.open('afterwards.txt', OUTLINE);
    await workbench.command('collate.unique', {});
    const args = { file: 'onDisk.txt', steps: [{ op: 'reverse' }], items: 'indented', saveAs: 'fromDisk.txt' };
    await workbench.command('collate.runOnFile', args);
    assert.equal(readFileSync(inWorkspace('fromDisk.txt'), 'utf8'), REVERSED);
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText(REVERSED, 1);
  });
});
