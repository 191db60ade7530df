import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { until, workbench } from './workbench.mjs';

const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const ours = manifest.contributes?.keybindings ?? [];

// The workbench takes its platform from the user agent. Add Cursor Above differs on all three, which shows that it did.
const platforms = [
  { name: 'Windows', field: 'win', agent: 'Windows NT 10.0; Win64; x64', addCursor: 'ctrl+alt+up' },
  { name: 'macOS', field: 'mac', agent: 'Macintosh; Intel Mac OS X 10_15_7', addCursor: 'alt+cmd+up' },
  { name: 'Linux', field: 'linux', agent: 'X11; Linux x86_64', addCursor: 'shift+alt+up' },
];

/** The first stroke of a chord, written one way whatever the order of its modifiers. */
const prefixOf = (key) => key.toLowerCase().split(' ')[0].split('+').sort().join('+');

async function defaultKeybindings(agent) {
  const userAgent = `Mozilla/5.0 (${agent}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/138.0.0.0 Safari/537.36`;
  const window = await workbench.openWindow({ userAgent });
  await window.command('workbench.action.openDefaultKeybindingsFile');
  return parse(await until('the default keybindings', () => window.text()));
}

describe('default keybindings', () => {
  for (const { name, field, agent, addCursor } of platforms) {
    it(`clash with none of VS Code's on ${name}`, async () => {
      assert.ok(ours.length > 0, 'package.json contributes no keybindings');
      const defaults = await defaultKeybindings(agent);
      const keyOf = (command) => defaults.findLast((binding) => binding.command === command)?.key;
      assert.equal(keyOf('editor.action.insertCursorAbove'), addCursor, `These are not the defaults of ${name}`);
      assert.ok(keyOf(ours[0].command), "The keybindings of extensions are missing from the editor's list");

      const prefixes = new Set(ours.map((binding) => prefixOf(binding[field] ?? binding.key)));
      const clashes = defaults.filter(
        ({ key, command }) => !command.startsWith('collate.') && prefixes.has(prefixOf(key)),
      );
      assert.deepEqual(clashes, []);
    });
  }
});
