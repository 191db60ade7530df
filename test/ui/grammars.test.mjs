import assert from 'node:assert/strict';
import { launchWorkbench, workbench } from './workbench.mjs';

const UNSORTED =
  'interface User {\n  name: string;\n  // The key.\n  id: number;\n  email?: string;\n  age: number;\n}\n';
const SORTED =
  'interface User {\n  age: number;\n  email?: string;\n  // The key.\n  id: number;\n  name: string;\n}\n';
const FUNCTIONS = Array.from({ length: 1000 }, (_, at) => `function f${at}() {\n  return ${at};\n}\n`).join('');

function sortsInterfaces(driver) {
  for (const [size, rest] of [
    ["a small file, on the host's thread", ''],
    ['a large file, in a worker', FUNCTIONS],
  ]) {
    it(`sorts an interface in ${size}`, async () => {
      await driver().open('user.ts', UNSORTED + rest);
      await driver().goTo(2, 4);
      await driver().command('collate.sort', { order: 'asc' });
      await driver().expectText(SORTED + rest);
      await driver().statusBar('Sorted 4 members of interface User');
    });
  }

  it('sorts Kotlin without a final line break, after another grammar has failed', async () => {
    const name = 'A'.repeat(300);
    await driver().open('heredoc.rb', `x = [2, 1]\ny = <<${name}\n${name}\n`);
    await driver().goTo(1, 6);
    await assert.rejects(driver().command('collate.sort', { order: 'asc' }), /grammar of this language failed/);
    await driver().open('annotated.kt', 'val x = listOf(2, 1)\n@Foo');
    await driver().goTo(1, 16);
    await driver().command('collate.sort', { order: 'asc' });
    await driver().expectText('val x = listOf(1, 2)\n@Foo');
  });

  it('gives no advice that is meant for scripts where there is no list', async () => {
    await driver().open('none.py', 'x = 1\n');
    await assert.rejects(
      driver().command('collate.sort', { order: 'asc' }),
      ({ message }) => message.includes('No list at the cursor') && !message.includes('prepare'),
    );
  });
}

describe('grammars in the Node extension host', () => sortsInterfaces(() => workbench));

describe('grammars in the web extension host', () => {
  let web;
  before(
    async () => (web = await launchWorkbench({ settings: { 'remote.extensionKind': { 'collate.collate': ['ui'] } } })),
  );
  after(() => web.stop());

  sortsInterfaces(() => web);
});
