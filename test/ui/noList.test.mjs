import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const SOURCE = 'function f() {\n  b();\n  a();\n}\n\nfunction g() {\n  return 1;\n}\n';

async function pressSortInBody() {
  await workbench.open('code.js', SOURCE);
  await workbench.goTo(2, 4);
  await workbench.press('alt+q s');
  await workbench.prompt('No list at the cursor');
}

describe('where there is no list', () => {
  it('Sort offers lines with a preview, and Escape leaves the file untouched', async () => {
    await pressSortInBody();
    assert.deepEqual(
      (await workbench.quickPickRows()).map(({ label }) => label),
      ['The lines of this paragraph', 'All 8 lines'],
    );
    await workbench.previewShows('  a();\n  b();');
    await workbench.press('escape');
    await workbench.panel.expectFront(undefined);
    await workbench.expectText(SOURCE, 1);
  });

  it('the chosen lines are sorted, and Repeat asks again', async () => {
    await pressSortInBody();
    await workbench.pick('The lines of this paragraph');
    const sorted = '  a();\n  b();\n}\nfunction f() {\n\nfunction g() {\n  return 1;\n}\n';
    await workbench.expectText(sorted, 1);
    await workbench.goTo(7, 4);
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.prompt('No list at the cursor');
    await workbench.expectText(sorted, 1);
  });

  it('a selection that cuts through a block offers its lines', async () => {
    await workbench.open('code.js', SOURCE);
    await workbench.select([3, 1, 8, 1]);
    await workbench.press('alt+q u');
    await workbench.prompt('cuts through the brackets');
    assert.equal((await workbench.quickPickRows())[0].label, 'The selected lines');
  });

  it('a command with arguments refuses', async () => {
    await workbench.open('code.js', SOURCE);
    await assert.rejects(workbench.command('collate.sort', { order: 'desc' }), /No list at the cursor/);
    await workbench.expectText(SOURCE);
  });

  it('Filter searches the lines without asking', async () => {
    await workbench.open('code.js', SOURCE);
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.prompt('Text, 8 lines');
    await workbench.type('function');
    await workbench.press('enter');
    await workbench.expectText('function f() {\nfunction g() {\n', 1);
  });
});
