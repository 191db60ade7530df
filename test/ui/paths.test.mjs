import { workbench } from './workbench.mjs';

describe('a path in the editor', () => {
  const shop = (first, second) =>
    `{\n  "orders": [\n    { "id": 2, "items": [${first}] },\n    { "id": 1, "items": [${second}] }\n  ]\n}\n`;
  const [a, b] = ['{ "sku": "A", "qty": 1.0 }', '{ "sku": "B", "qty": 2 }'];
  const unsorted = shop(`${b}, ${a}`, `${b}, ${a}`);
  const path = 'orders[*].items';

  it('sorts each list, and one undo takes all of them back', async () => {
    await workbench.open('shop.json', unsorted);
    await workbench.command('collate.sort', { by: 'sku', path });
    await workbench.expectText(shop(`${a}, ${b}`, `${a}, ${b}`));
    await workbench.statusBar('in 2 lists');
    await workbench.press('mod+z');
    await workbench.expectText(unsorted);
  });

  it('is kept by Repeat Last Run for another file', async () => {
    await workbench.open('shop.json', unsorted);
    await workbench.command('collate.unique', { by: 'sku', path });
    await workbench.open('otherShop.json', shop(`${a}, ${a}`, `${b}, ${b}`));
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText(shop(a, b));
  });

  it('shows the items of all its lists as one table', async () => {
    await workbench.open('shop.json', unsorted);
    await workbench.command('collate.showTable', { path });
    await workbench.panel.expect({ rows: ['B,2', 'A,1.0', 'B,2', 'A,1.0'].map((row) => row.split(',')) });
    await workbench.command('workbench.action.closePanel');
  });
});
