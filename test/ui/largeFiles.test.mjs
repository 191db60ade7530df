import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { until, workbench } from './workbench.mjs';

const FILLER = `${'x'.repeat(999)}\n`.repeat(53_000);
const inWorkspace = (name) => path.join(workbench.workspace, name);
const read = (name) => readFileSync(inWorkspace(name), 'utf8');

describe('a result above 50 MB', () => {
  before(() => writeFileSync(inWorkspace('filler.txt'), FILLER));
  after(() => rmSync(inWorkspace('filler.txt')));

  async function writeInstead(expected) {
    await (await workbench.notification('above the 50 MB')).click('Write a File Instead');
    const [, name] = /Wrote (.*)$/.exec((await workbench.notification('Wrote')).message);
    assert.ok(read(name) === expected, `${name} starts with ${JSON.stringify(read(name).slice(0, 20))}`);
    assert.deepEqual(await workbench.tabs(), ['list.txt']);
    rmSync(inWorkspace(name));
  }

  it('is offered as a file in the place of a diff, with all that is around the items', async () => {
    await workbench.open('list.txt', 'top\na\nb\n');
    await workbench.select([2, 1, 3, 2]);
    await assert.rejects(workbench.command('collate.interleave', { with: { file: 'filler.txt' }, output: 'diff' }));
    await writeInstead(`top\na\n${FILLER.slice(0, 1000)}b\n${FILLER.slice(1000)}`);
  });

  it('is offered as a file after prompts', async () => {
    await workbench.open('list.txt', 'a\n');
    await workbench.palette('Collate: Run with Options…');
    await workbench.type('interleave');
    await workbench.pick(/Interleave/);
    for (const label of ['output', 'A new document', 'with', 'File…']) await workbench.pick(label);
    await workbench.prompt('The other list');
    await workbench.type(inWorkspace('filler.txt'));
    await workbench.pick('filler.txt');
    await workbench.pick('Run');
    await writeInstead(`a\n${FILLER}`);
  });
});

describe('unsaved changes in a file that is read from the disk', () => {
  after(() => {
    for (const name of ['edited.txt', 'asked.txt'].flatMap((one) => [one, `${one} - sorted.txt`]))
      rmSync(inWorkspace(name), { force: true });
  });

  async function edit(name) {
    await workbench.open(name, 'b\na\n');
    await workbench.press('c enter');
    await workbench.expectText('c\nb\na\n');
  }

  it('are saved by the button of a refusal, which then runs', async () => {
    await edit('edited.txt');
    await assert.rejects(workbench.command('collate.runOnFile', { steps: [{ op: 'sort' }] }));
    await (await workbench.notification('edited.txt has unsaved changes')).click('Save and Run');
    await workbench.notification('Wrote edited.txt - sorted.txt');
    assert.equal(read('edited.txt - sorted.txt'), 'a\nb\nc\n');
  });

  it('are asked about first by Run on File, and Escape saves nothing', async () => {
    await edit('asked.txt');
    await workbench.command('workbench.view.explorer');
    const start = async () => {
      await workbench.page.locator('.explorer-folders-view').getByText('asked.txt').click({ button: 'right' });
      await workbench.clickMenuItem(workbench.page.locator('.action-menu-item', { hasText: 'Run on File…' }));
      await workbench.prompt('asked.txt has unsaved changes');
    };
    await start();
    await workbench.press('escape');
    assert.equal(read('asked.txt'), 'b\na\n');
    await start();
    for (const label of ['Save and continue', 'An operation…', 'Sort']) await workbench.pick(label);
    await workbench.notification('Wrote asked.txt - sorted.txt');
    assert.equal(read('asked.txt - sorted.txt'), 'a\nb\nc\n');
  });

  it('count for another list above 50 MB, with arguments and with prompts', async () => {
    writeFileSync(inWorkspace('large.txt'), FILLER);
    await workbench.openLarge('large.txt');
    await workbench.press('a enter');
    await workbench.page.locator('.tab.dirty').waitFor();
    await workbench.open('list.txt', 'a\nb\nc\n');
    await assert.rejects(workbench.command('collate.difference', { with: { file: 'large.txt' }, output: 'replace' }));
    await (await workbench.notification('large.txt has unsaved changes')).click('Save and Run');
    await until('the result', async () => (await workbench.text()) === 'b\nc\n', 60_000);

    await workbench.openLarge('large.txt');
    await workbench.press('b enter');
    await workbench.page.locator('.tab.dirty', { hasText: 'large.txt' }).waitFor();
    await workbench.open('list.txt', 'a\nb\nc\n');
    await workbench.palette('Collate: Choose an Operation…');
    await workbench.type('difference');
    await workbench.pick(/^\s*Difference/);
    await workbench.pick('large.txt');
    await workbench.prompt('large.txt has unsaved changes');
    await workbench.pick('Save and continue');
    await until('the result', async () => (await workbench.text())?.trim() === 'c', 60_000);
    await workbench.closeAll();
    rmSync(inWorkspace('large.txt'));
  });
});
