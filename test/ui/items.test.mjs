import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const OUTLINE = 'Kitchen\n  sink\n  oven\nGarden\n  rake\n';
const LOG = '10:09 ERROR boom\n\tat B.run\nCaused by: x\n10:02 INFO start\n';
const labels = async () => (await workbench.quickPickRows()).map(({ label }) => label);

describe('the question of what an item is', () => {
  it('offers indented items first with a preview, and Repeat and Copy as Keybinding keep the answer', async () => {
    await workbench.open('rooms.txt', OUTLINE);
    await workbench.press('alt+q s');
    await workbench.prompt('Text, 5 lines');
    assert.deepEqual(await labels(), ['Lines with their indented children', 'Single lines']);
    await workbench.previewShows('Garden\n  rake\nKitchen');
    await workbench.press('enter');
    await workbench.expectText('Garden\n  rake\nKitchen\n  sink\n  oven\n', 1);
    await workbench.open('more.txt', 'b\n  z\na\n');
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText('a\nb\n  z\n');
    await workbench.command('collate.copyKeybinding');
    const binding = JSON.parse(await workbench.page.evaluate(() => globalThis.navigator.clipboard.readText()));
    assert.deepEqual(binding.args, { items: 'indented' });
  });

  it('offers each group alone', async () => {
    await workbench.open('names.txt', '# mail\nsmtp_user\nsmtp_host\n\n# data\ndb_user\ndb_name\n');
    await workbench.press('alt+q s');
    await workbench.prompt('Text, 7 lines');
    assert.deepEqual(await labels(), ['Each group alone', 'Paragraphs', 'Single lines']);
    await workbench.press('enter');
    await workbench.expectText('# mail\nsmtp_host\nsmtp_user\n\n# data\ndb_name\ndb_user\n', 1);
  });

  it('lets Filter keep a log entry with its trace', async () => {
    await workbench.open('app.log', LOG);
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.pick('Entries that start with a time');
    await workbench.prompt('Text, 2 entries');
    await workbench.type('Caused');
    await workbench.press('enter');
    await workbench.expectText('10:09 ERROR boom\n\tat B.run\nCaused by: x\n', 1);
  });

  it('is not asked of a flat list, by Remove Blank, or with arguments', async () => {
    await workbench.open('flat.txt', 'c\nb\n\na\n');
    await workbench.press('alt+q s');
    await workbench.expectText('a\nb\nc\n\n');
    await workbench.open('app.log', `\n${LOG}`);
    await workbench.palette('Collate: Remove Blank Lines or Items');
    await workbench.expectText(LOG);
    await workbench.open('rooms.txt', 'b\n  z\na\n');
    await workbench.command('collate.reverse', {});
    await workbench.expectText('a\n  z\nb\n');
  });

  it('takes a pattern on the sheet of options', async () => {
    await workbench.open('notes.txt', '= b\nx\n= a\ny\n');
    await workbench.palette('Collate: Run with Options…');
    await workbench.type('reverse');
    await workbench.pick(/Reverse/);
    await workbench.pick('items');
    await workbench.pick('From one line that matches a pattern to the next…');
    await workbench.type('^=');
    await workbench.previewShows('= a\ny\n= b');
    await workbench.press('enter');
    await workbench.pick('Run');
    await workbench.expectText('= a\ny\n= b\nx\n', 1);
  });
});
