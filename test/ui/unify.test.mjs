import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const CITIES = 'id,city\n1,Lisbon\n2,Lisbon\n3,lisbon \n4,Lisbonn\n5,Marta\n6,Marty\n';

describe('unify', () => {
  it('changes only the ticked clusters, and so does a repeat', async () => {
    await workbench.open('cities.csv', CITIES);
    await workbench.palette('Collate: Unify Spellings…');
    await workbench.pick('city');
    await workbench.prompt('Tick the spellings to replace');
    assert.deepEqual(
      (await workbench.quickPickRows()).map(({ label }) => label),
      ['"Lisbon"', '"Marta"'],
    );
    await workbench.page
      .locator('.quick-input-list .monaco-list-row', { hasText: 'replaces "lisbon ", "Lisbonn"' })
      .click();
    await workbench.previewShows('4,Lisbonn → Lisbon\n5,Marta\n6,Marty');
    await workbench.press('enter');
    await workbench.expectText('id,city\n1,Lisbon\n2,Lisbon\n3,Lisbon\n4,Lisbon\n5,Marta\n6,Marty\n');

    await workbench.open('more.csv', 'id,city\n1,Lisbonn\n2,LISBON\n3,oslo\n4,Oslo\n');
    await workbench.command('collate.repeatLast');
    await workbench.expectText('id,city\n1,Lisbon\n2,LISBON\n3,oslo\n4,Oslo\n');
  });

  it('asks for the clusters before it runs from the sheet of all options', async () => {
    await workbench.open('cities.txt', 'Oslo\noslo\n');
    await workbench.palette('Collate: Unify Spellings…');
    await workbench.prompt('Tick the spellings to replace');
    await workbench.clickTitleButton('All Options');
    await workbench.pick('Run');
    await workbench.prompt('Tick the spellings to replace');
    await workbench.press('escape');
    await workbench.expectText('Oslo\noslo\n');
  });
});
