import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { workbench } from './workbench.mjs';

const inWorkspace = (name) => path.join(workbench.workspace, name);

describe('a warning of Run on File', () => {
  after(() => {
    for (const name of ['.npmignore', 'moved.txt']) rmSync(inWorkspace(name), { force: true });
  });

  it('names the new file, and offers to open it', async () => {
    writeFileSync(inWorkspace('.npmignore'), '*.log\n!keep.log\n');
    const [file, saveAs] = ['.npmignore', 'moved.txt'].map(inWorkspace);
    await workbench.command('collate.runOnFile', { file, saveAs, steps: [{ op: 'move', contains: 'keep' }] });
    const { message, buttons } = await workbench.notification('may change the meaning');
    assert.match(message, /^moved\.txt: "!keep\.log" on line 2 moved ahead of "\*\.log" on line 1/);
    assert.deepEqual([buttons, readFileSync(saveAs, 'utf8')], [['Open'], '!keep.log\n*.log\n']);
  });
});
