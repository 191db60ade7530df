// Retakes the screenshots in media/ from the packaged extension in the embedded VS Code.
import path from 'node:path';
import { startWorkbench } from '../test/ui/workbench.mjs';
import { root } from './project.mjs';

const workbench = await startWorkbench({
  viewport: { width: 1280, height: 640 },
  settings: { 'workbench.activityBar.location': 'hidden', 'breadcrumbs.enabled': false, 'editor.fontSize': 13 },
});

const scenes = {
  async fields() {
    await workbench.open('orders.json');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('What to sort by');
  },
  async menu() {
    await workbench.open('files.txt');
    await workbench.showContextMenu('Collate', 'Remove Duplicates (Unique)');
  },
  async diff() {
    await workbench.open('settings.jsonc');
    await workbench.goTo(5, 5);
    await workbench.command('collate.sort', { output: 'diff' });
    await workbench.page.locator('.monaco-diff-editor .line-insert').first().waitFor();
  },
};

await workbench.command('workbench.action.closeSidebar');
for (const [name, prepare] of Object.entries(scenes)) {
  await prepare();
  await workbench.page.locator('.mtk9, .mtk1').first().waitFor();
  await workbench.screenshot(path.join(root, 'media', `${name}.png`));
  await workbench.closeAll();
}
await workbench.stop();
process.exit(0);
