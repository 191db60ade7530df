import { workbench } from './workbench.mjs';

describe('the prompts of rename', () => {
  it('take a field and then its new name, one after another', async () => {
    await workbench.open('people.csv', '"who",age\nAnn,31\nBo,4\n');
    await workbench.palette('Collate: Rename Fields…');
    for (const [old, name] of [
      ['who', 'name'],
      ['age', 'years'],
    ]) {
      await workbench.pick(old);
      await workbench.prompt(`The new name of ${old}`);
      await workbench.type(name);
      await workbench.press('enter');
    }
    await workbench.prompt('Another field to rename');
    await workbench.pick('Done');
    await workbench.expectText('"name",years\nAnn,31\nBo,4\n');
  });
});
