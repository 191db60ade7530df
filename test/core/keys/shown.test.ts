import assert from 'node:assert/strict';
import { apply } from '../helpers';

const list = (items) => items.map((item) => `- ${item}\n`).join('');
const table = (cells) => `| v | w |\n|-|-|\n${cells.map((cell) => `| ${cell} | x |\n`).join('')}`;
const IN_ORDER = [
  '\\*plain',
  'Apple',
  '**Banana**',
  '`cherry`',
  '![Date](z.png)',
  '![zzz](icon.png) Elder',
  '<b>Fig</b>',
  '[Grape](a.md "title")',
  '_Honey_',
  '~~Iris~~',
  '&#74;uniper',
  'Kiwi',
];

describe('Markdown sorts by what is shown', () => {
  it('in lists and in tables', () => {
    assert.equal(apply('a.md', list(IN_ORDER.toReversed()), 'sort'), list(IN_ORDER));
    for (const step of ['sort', { op: 'sort', by: 'v' }])
      assert.equal(apply('a.md', table(IN_ORDER.toReversed()), step), table(IN_ORDER));
  });

  it('past checkboxes, unless ranks name them', () => {
    const tasks = list(['[ ] c', '[x] b', '[ ] a']);
    assert.equal(apply('a.md', tasks, 'sort'), list(['[ ] a', '[x] b', '[ ] c']));
    assert.equal(apply('a.md', tasks, { op: 'sort', ranks: ['[x]', '[ ]'] }), list(['[x] b', '[ ] a', '[ ] c']));
  });

  it('through reference links that the document defines', () =>
    assert.equal(apply('a.md', '- «»[b][r]\n- a\n- [z]\n\n[r]: x\n', 'sort'), '- [z]\n- a\n- [b][r]\n\n[r]: x\n'));

  it('as numbers', () => {
    assert.equal(apply('a.md', table(['10', '**5**', '-2', '`0.5`']), 'sort'), table(['-2', '`0.5`', '**5**', '10']));
    assert.equal(apply('a.md', table(['1', '**5**', '2']), { op: 'max', by: 'v' }), table(['**5**']));
  });

  it('but matches patterns, and finds duplicates, in what is written', () => {
    const links = list(['[a](2.md)', '[a](1.md)']);
    assert.equal(apply('a.md', links, 'unique'), links);
    assert.equal(apply('a.md', links, { op: 'sort', by: { pattern: '\\d' } }), list(['[a](1.md)', '[a](2.md)']));
  });
});
