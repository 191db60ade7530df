import { workbench } from './workbench.mjs';

describe('formats', () => {
  const STREAM = 'name: web\nkind: Service\n---\nname: db\nkind: Deployment\n';

  it('sorts within every selected YAML document, in one undo step', async () => {
    await workbench.open('stream.yaml', STREAM);
    await workbench.command('editor.action.selectAll');
    await workbench.command('collate.sort', {});
    await workbench.expectText('kind: Service\nname: web\n---\nkind: Deployment\nname: db\n');
    await workbench.command('undo');
    await workbench.expectText(STREAM);
  });

  it('offers the fields of selected YAML documents, and sorts the documents by one', async () => {
    await workbench.open('resources.yaml', STREAM);
    await workbench.command('editor.action.selectAll');
    await workbench.palette('Collate: Sort by Column, Pattern, Number, Date or Length…');
    await workbench.prompt('2 documents');
    await workbench.pick('name');
    await workbench.pick('Ascending');
    await workbench.prompt('How keys are compared');
    await workbench.press('enter');
    await workbench.expectText('name: db\nkind: Deployment\n---\nname: web\nkind: Service\n');
  });

  it('says that it kept a formula from running', async () => {
    await workbench.open('people.csv', 'id,a\n1,p\n');
    const other = { text: '[{"id": 1, "x": "=1+1"}]', fileName: 'b.json' };
    await workbench.command('collate.join', { by: 'id', with: other, output: 'replace' });
    await workbench.expectText("id,a,x\n1,p,'=1+1\n");
    await workbench.statusBar('formula');
  });
});
