import { workbench } from './workbench.mjs';

describe('lists in Markdown and in settings', () => {
  it('sorts an interface in a fence, with the grammar of the fence', async () => {
    const fenced = (members) => `# Users\n\n\`\`\`ts\ninterface User {\n${members}}\n\`\`\`\n`;
    await workbench.open('fence.md', fenced('  name: string;\n  id: number;\n'));
    await workbench.goTo(5, 4);
    await workbench.command('collate.sort', { order: 'asc' });
    await workbench.expectText(fenced('  id: number;\n  name: string;\n'));
    await workbench.statusBar('Sorted 2 members of interface User');
  });

  it('sorts the keys of one section of a file that the editor calls properties', async () => {
    await workbench.open('setup.cfg', '[a]\nz =\n  b\ny = 1\n[b]\nd = 1\nc = 2\n');
    await workbench.goTo(2, 1);
    await workbench.command('collate.sort', { order: 'asc' });
    await workbench.expectText('[a]\ny = 1\nz =\n  b\n[b]\nd = 1\nc = 2\n');
    await workbench.statusBar('Sorted 2 keys of [a]');
  });
});
