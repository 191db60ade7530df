import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

describe('two trees', () => {
  const EN = '{"nav": {"home": "Home", "shop": "Shop"}, "ok": "OK"}';
  const DE = '{"nav": {"home": "Start", "old": "Alt"}, "ok": "OK"}';

  it('are offered a match at every depth first, and need no key then', async () => {
    await workbench.open('de.json', DE);
    await workbench.open('en.json', EN);
    await workbench.palette('Collate: Difference: Items Not in Another List…');
    await workbench.pick('de.json');
    await workbench.prompt('by name at every depth');
    assert.equal((await workbench.quickPickRows())[0].label, 'At every depth');
    await workbench.previewShows('Shop');
    await workbench.press('enter');
    await workbench.expectText('{"nav": {"shop": "Shop"}}', 2);
  });

  it('are compared with a row for each path', async () => {
    await workbench.open('en.json', EN);
    await workbench.command('collate.compare', {
      with: { text: DE, fileName: 'de.json' },
      deep: true,
      output: 'table',
    });
    await workbench.panel.expect({ chips: ['Compare with de.json (deep)'] });
    const { rows, changes } = await workbench.panel.read();
    assert.deepEqual(
      ['changed', 'removed', 'added'].map((change) => rows[changes.indexOf(change)]),
      [
        ['nav.home', 'Home → Start'],
        ['nav.shop', 'Shop'],
        ['nav.old', 'Alt'],
      ],
    );
  });
});
