import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const WAYS = {
  'the palette': (title) => workbench.palette(`Collate: ${title}`),
  'the context menu': (title) => workbench.contextMenu('Collate', title),
  'the default keys': (_, key) => workbench.press(`${process.platform === 'darwin' ? 'ctrl+' : ''}alt+q ${key}`),
};

for (const [way, start] of Object.entries(WAYS)) {
  describe(way, () => {
    it('removes duplicate lines, says so, and undoes in one step', async () => {
      await workbench.open('list.txt', 'pear\nfig\npear\napple\nfig\n');
      await start('Remove Duplicates (Dedupe, Unique, Distinct)', 'u');
      await workbench.expectText('pear\nfig\napple\n');
      await workbench.statusBar('Removed 2 duplicates, 3 left (Text)');
      await workbench.press('mod+z');
      await workbench.expectText('pear\nfig\npear\napple\nfig\n');
    });

    it('sorts a JSON array by a field, and undoes in one step', async () => {
      const text = '[\n  {"n": "a", "price": 1.50},\n  {"n": "b", "price": 10.0}\n]\n';
      await workbench.open('list.json', text);
      await start('Sort', 's');
      await workbench.prompt('JSON array, 2 items');
      assert.deepEqual((await workbench.quickPickRows())[1], {
        label: 'price',
        description: 'number · 1.50',
        detail: '',
      });
      await workbench.pick('price');
      await workbench.pick('Descending');
      await workbench.expectText('[\n  {"n": "b", "price": 10.0},\n  {"n": "a", "price": 1.50}\n]\n');
      await workbench.press('mod+z');
      await workbench.expectText(text);
    });
  });
}

describe("a user's keybinding", () => {
  it("makes no link of a field's name when it fails", async () => {
    await workbench.open('list.json', '[{"[Fix](command:undo)": 1}]');
    await workbench.setKeybindings([{ key: 'ctrl+alt+s', command: 'collate.sort', args: { by: 'k' } }]);
    await workbench.press('ctrl+alt+s');
    // Collate shows the error, and the editor shows the rejection.
    const messages = workbench.page.locator('.notification-list-item-message', { hasText: 'No item has' });
    await messages.nth(1).waitFor();
    assert.equal(await messages.locator('a').count(), 0);
  });

  it('runs with its args and asks nothing', async () => {
    await workbench.open('list.json', '[{"k": 1}, {"k": 2}]');
    await workbench.setKeybindings([
      { key: 'ctrl+alt+s', command: 'collate.sort', args: { by: 'k', order: 'desc', output: 'newDocument' } },
    ]);
    await workbench.press('ctrl+alt+s');
    await workbench.expectText('[{"k": 2}, {"k": 1}]', 2);
    assert.equal(await workbench.text(1), '[{"k": 1}, {"k": 2}]');
  });
});
