import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { until, workbench } from './workbench.mjs';

const RUNAWAY = { op: 'filter', pattern: '^(a+)+$' };
const inWorkspace = (name) => path.join(workbench.workspace, name);

describe('long work', () => {
  it('shows progress, and Cancel stops a runaway pattern', async () => {
    const text = `${'a'.repeat(80)}!\n`;
    await workbench.open('list.txt', text);
    const command = assert.rejects(workbench.command('collate.run', { steps: [RUNAWAY] }), /Canceled/);
    await (await workbench.notification('Collate: Filter')).click('Cancel');
    await command;
    await workbench.statusBar('Cancelled. Nothing was changed');
    assert.equal(await workbench.text(), text);
  });

  it('leaves no file behind when Run on File is cancelled', async () => {
    writeFileSync(inWorkspace('slow.txt'), `${'a'.repeat(80)}!\n`);
    const before = readdirSync(workbench.workspace);
    const command = assert.rejects(
      workbench.command('collate.runOnFile', { file: 'slow.txt', steps: [RUNAWAY] }),
      /Canceled/,
    );
    await (await workbench.notification('Collate: Filter')).click('Cancel');
    await command;
    assert.deepEqual(readdirSync(workbench.workspace), before);
  });

  it("runs on a file from the Explorer's menu", async () => {
    // The Explorer draws only the rows in view, and earlier tests have left many files.
    await workbench.open('sales.csv');
    await workbench.command('workbench.files.action.showActiveFileInExplorer');
    await workbench.command('workbench.action.closeAllEditors');
    await workbench.page.locator('.explorer-folders-view').getByText('sales.csv').click({ button: 'right' });
    await workbench.clickMenuItem(workbench.page.locator('.action-menu-item', { hasText: 'Run on File…' }));
    for (const label of ['An operation…', 'Sort', 'amount', 'Descending']) await workbench.pick(label);
    await workbench.notification('Wrote sales.csv - sorted by amount.csv');
    assert.match(readFileSync(inWorkspace('sales.csv - sorted by amount.csv'), 'utf8'), /^order,.*\n1045,/);
  });

  it('goes to the line of a fault in a file that the editor keeps from extensions', async () => {
    writeFileSync(inWorkspace('huge.json'), `[\n1 2,\n${`"${'x'.repeat(996)}",\n`.repeat(53_000)}]`);
    await workbench.configure('workbench.editorLargeFileConfirmation', 1024);
    await assert.rejects(workbench.command('collate.runOnFile', { file: 'huge.json', steps: [{ op: 'sort' }] }));
    await (await workbench.notification('Line 2, column 3')).click('Go to Line 2');
    await workbench.statusBar('Ln 2, Col 3');
    await workbench.closeAll();
    rmSync(inWorkspace('huge.json'));
  });

  it('is offered for a file that the editor keeps from extensions', async () => {
    const line = `${'x'.repeat(999)}\n`;
    writeFileSync(inWorkspace('huge.txt'), line.repeat(53_000));
    await workbench.openLarge('huge.txt');
    await workbench.palette('Collate: Remove Duplicates (Dedupe, Unique, Distinct)');
    await (await workbench.notification('above the 50 MB')).click('Run on File…');
    await until('the new file', () => readdirSync(workbench.workspace).includes('huge.txt - unique.txt'), 60_000);
    assert.equal(readFileSync(inWorkspace('huge.txt - unique.txt'), 'utf8'), line);
    await workbench.closeAll();
    rmSync(inWorkspace('huge.txt'));
  });
});

describe('closing the source during a prompt', () => {
  it('applies nothing and closes the preview', async () => {
    await workbench.open('other.txt', 'z\ny\n');
    await workbench.open('list.txt', 'b\na\n');
    await workbench.palette('Collate: Keep Last N (Tail, Latest)…');
    await workbench.prompt('How many');
    await workbench.type('1');
    await workbench.previewShows('2 → 1 line');
    await workbench.closeTab('list.txt');
    // The prompt may have gone with the focus; if not, it is answered.
    if (await workbench.page.locator('.quick-input-widget').isVisible()) {
      await workbench.page.locator('.quick-input-box input').press('Enter');
      await workbench.notification('was closed');
    }
    await workbench.panel.expectFront(undefined);
    assert.deepEqual(await workbench.tabs(), ['other.txt']);
    assert.deepEqual([await workbench.text(1), readFileSync(inWorkspace('list.txt'), 'utf8')], ['z\ny\n', 'b\na\n']);
  });
});
