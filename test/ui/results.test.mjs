import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { until, workbench } from './workbench.mjs';

/** The width and the colour of each bar, and the colour behind them. */
function readBars() {
  return workbench.page
    .locator('.editor-group-container.active .monaco-editor')
    .first()
    .evaluate((editor) => {
      const { getComputedStyle } = globalThis;
      const bars = [...editor.querySelectorAll('.view-line')]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .flatMap((line) => [...line.querySelectorAll('[class*="ced-"]')])
        .flatMap((span) => ['::before', '::after'].map((side) => getComputedStyle(span, side)))
        .filter(({ content }) => content !== 'none');
      return {
        bars: bars.map(({ width, backgroundColor }) => ({ width: parseFloat(width), backgroundColor })),
        behind: getComputedStyle(editor).backgroundColor,
      };
    });
}

function luminance(colour) {
  const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

describe('results', () => {
  after(() => workbench.setTheme('Default Dark Modern'));

  it('lead back to the source by a hover and by Go to Definition', async () => {
    await workbench.open('list.txt', 'pear\nfig\napple\n');
    await workbench.palette('Collate: Sort with Original Indexes');
    await workbench.expectText('2\tapple\n1\tfig\n0\tpear\n', 2);
    await workbench.goTo(1, 4);
    await workbench.press('mod+k mod+i');
    await workbench.page.getByText('Original index 2, line 3 of list.txt').waitFor();
    await workbench.press('escape f12');
    await workbench.expectText('pear\nfig\napple\n');
    await workbench.statusBar('Ln 3, Col 1');
  });

  for (const theme of [
    'Default Light Modern',
    'Default High Contrast',
    'Default High Contrast Light',
    'Default Dark Modern',
  ]) {
    it(`have proportional bars that stand out in ${theme}`, async () => {
      await workbench.setTheme(theme);
      await workbench.open('list.txt', 'a\nb\na\na\na\n');
      await workbench.palette('Collate: Count Occurrences');
      await workbench.expectText('a\t4\nb\t1\n', 2);
      const { bars, behind } = await until('two bars', async () => {
        const found = await readBars();
        return found.bars.length === 2 && found;
      });
      assert.equal(Math.round(bars[0].width / bars[1].width), 4);
      const contrast = luminance(bars[0].backgroundColor) / luminance(behind);
      assert.ok(Math.max(contrast, 1 / contrast) >= 3, `contrast ${contrast}`);
    });
  }

  it('are saved beside the source under the name on their tab', async () => {
    await workbench.open('list.json', '[{"city": "Oslo"}]');
    await workbench.command('collate.group', { by: 'city' });
    await workbench.press('mod+s');
    await until('the file', () => existsSync(path.join(workbench.workspace, 'list.json - grouped by city.json')));
  });
});

describe('completion', () => {
  for (const [fileName, before, after, expected] of [
    ['keybindings.json', '[{"key": "f6", "command": "collate.unique", "args": {"keep": ', '}}]', '"last"'],
    [
      'settings.json',
      '{"collate.recipes": [{"name": "r", "steps": [{"op": "sort", "by": {"as": ',
      '}}]}]}',
      '"semver"',
    ],
  ]) {
    it(`offers an option's values in ${fileName}`, async () => {
      await workbench.open(fileName, before + after);
      await workbench.goTo(1, before.length + 1);
      await until('the suggestion', async () => {
        await workbench.command('editor.action.triggerSuggest');
        return workbench.page
          .locator('.suggest-widget')
          .getByText(expected)
          .first()
          .waitFor({ timeout: 3000 })
          .then(
            () => true,
            () => false,
          );
      });
    });
  }
});

describe('the walkthrough', () => {
  it('opens a sample and starts a command on it', async () => {
    await workbench.command('workbench.action.openWalkthrough', 'collate.collate#gettingStarted');
    await workbench.page.getByText('Sort the Sample Orders').click();
    await workbench.prompt('JSON array, 10 items');
    await workbench.pick('price');
    await workbench.pick('Descending');
    await until('the sorted sample', async () => (await workbench.text(1))?.startsWith('[\n  { "id": 1048'));
    await workbench.command('workbench.action.openWalkthrough', 'collate.collate#gettingStarted');
    await workbench.page.locator('.getting-started-step .complete').first().waitFor();
  });
});
