// Retakes the screenshots in media/ from the packaged extension in the embedded VS Code. Arguments name the ones to take.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import UPNG from 'upng-js';
import { startWorkbench, until } from '../test/ui/workbench.mjs';
import { root } from './project.mjs';

const workbench = await startWorkbench({
  viewport: { width: 1280, height: 720 },
  settings: { 'workbench.activityBar.location': 'hidden', 'breadcrumbs.enabled': false, 'editor.hover.enabled': true },
});

/**
 * With a palette, a picture takes a third of the room in the .vsix.
 * @param {Buffer} png
 */
function withPalette(png) {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 96));
}

const { panel } = workbench;

/** A mouse that rests on a prompt or a table brings up a tooltip. */
const restMouse = () => workbench.page.mouse.move(1100, 250);

/** Makes the bottom panel tall enough for all of a sample. It keeps that height when it is closed. */
async function raisePanel() {
  await workbench.command('workbench.actions.view.problems');
  const { mouse } = workbench.page;
  const box = await until('the panel', () => workbench.page.locator('.part.panel').boundingBox());
  await mouse.move(640, box.y);
  await mouse.down();
  await mouse.move(640, 355, { steps: 4 });
  await mouse.up();
  await workbench.closeAll();
}

const scenes = {
  async preview() {
    await workbench.open('orders.json');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('What to sort by');
    await restMouse();
    await workbench.page.locator('.workbench-hover').waitFor({ state: 'hidden' });
    await workbench.press('down down down');
    await workbench.previewShows('placed\n1042,');
  },
  async table() {
    await workbench.open('sales.csv');
    await workbench.command('collate.showTable', {
      steps: [
        { op: 'sort', by: 'amount', order: 'desc' },
        { op: 'group', by: 'status' },
      ],
    });
    await panel.expect({ title: 'sales.csv' });
    await panel.clickRow(2);
    await (await panel.header('date')).click({ button: 'right' });
    await (await panel.frame()).getByRole('menu').waitFor();
  },
  async pipeline() {
    await workbench.open('orders.json');
    await workbench.palette('Collate: Build Pipeline');
    await workbench.pick('Add a step…');
    await workbench.prompt('Choose an operation');
    await workbench.type('summarize');
    await workbench.pick(/Summarize/);
    await workbench.pick('qty');
    await workbench.prompt('What to group by');
    await workbench.pick('city');
    await workbench.prompt('The statistics to give');
    await workbench.press('enter');
    for (const label of ['Add a step…', 'Sort', 'sum', 'Descending']) await workbench.pick(label);
    await workbench.previewShows('max\nQuito,');
  },
  async counts() {
    await workbench.open('sales.csv');
    await workbench.command('collate.count', { by: 'customer' });
    await workbench.goTo(5, 2);
    await workbench.command('editor.action.showHover');
    await workbench.page.getByText('Original index').first().waitFor();
  },
  async marker() {
    const text = [
      'name: shop',
      '',
      '# collate: unique, sort',
      'regions: [eu-west, us-east, ap-south, eu-west]',
      '',
      'listeners:',
      '  # collate: sort by=port',
      '  - { port: 443 }',
      '  - { port: 6379 }',
      '  - { port: 9200 }',
      '  - { port: 5432 }',
      '',
    ];
    await workbench.open('deploy.yaml', text.join('\n'));
    await workbench.page.locator('.squiggly-warning').nth(1).waitFor();
    await workbench.command('workbench.actions.view.problems');
    await workbench.goTo(7, 26);
    await workbench.press('mod+.');
    await workbench.page.getByText('Fix this marked list').waitFor();
  },
  async menu() {
    await workbench.open('files.txt');
    await workbench.goTo(8, 13);
    await workbench.showContextMenu('Collate', 'Remove Duplicates (Dedupe, Unique, Distinct)');
  },
};

await workbench.command('workbench.action.closeSidebar');
await raisePanel();
const wanted = process.argv.slice(2);
for (const [name, prepare] of Object.entries(scenes)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  await prepare();
  if (name !== 'menu') await restMouse();
  writeFileSync(
    path.join(root, 'media', `${name}.png`),
    withPalette(await workbench.page.screenshot({ animations: 'disabled' })),
  );
  await workbench.closeAll();
}
await workbench.stop();
process.exit(0);
