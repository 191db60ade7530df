// Retakes the screenshots in media/ from the packaged extension in the embedded VS Code.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import UPNG from 'upng-js';
import { startWorkbench } from '../test/ui/workbench.mjs';
import { root } from './project.mjs';

const workbench = await startWorkbench({
  viewport: { width: 1280, height: 640 },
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

const scenes = {
  async preview() {
    await workbench.open('orders.json');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('What to sort by');
    await workbench.page.mouse.move(300, 600);
    await workbench.page.locator('.workbench-hover').waitFor({ state: 'hidden' });
    await workbench.press('down down down');
    await workbench.previewShows('\n1042,');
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
  async menu() {
    await workbench.open('files.txt');
    await workbench.goTo(8, 13);
    await workbench.showContextMenu('Collate', 'Remove Duplicates (Dedupe, Unique, Distinct)');
  },
};

await workbench.command('workbench.action.closeSidebar');
for (const [name, prepare] of Object.entries(scenes)) {
  await prepare();
  // A mouse that rests on a prompt brings up a tooltip.
  if (name !== 'menu') await workbench.page.mouse.move(300, 600);
  writeFileSync(
    path.join(root, 'media', `${name}.png`),
    withPalette(await workbench.page.screenshot({ animations: 'disabled' })),
  );
  await workbench.closeAll();
}
await workbench.stop();
process.exit(0);
