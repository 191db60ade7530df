import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { apply, forAll, refuses } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const render = (text) => new MarkdownIt({ html: true }).render(text);

describe('Markdown', () => {
  it('tables render exactly the chosen rows after any permutation or subset', () => {
    const cell = fc.constantFrom('a', ' b ', 'x\\|y', '`c\\|d`', '**e**');
    forAll(
      withPositions(fc.array(fc.tuple(cell, cell), { maxLength: 6 })),
      fc.constantFrom('', '> ', '  '),
      ([rows, positions], prefix) => {
        const document = (chosen) =>
          `Intro\n\n${['|«»k|v|', '|:-|-:|', ...chosen.map((row) => `|${row.join('|')}|`)].map((line) => `${prefix}${line}\n`).join('')}\nEnd`;
        const unmarked = (chosen) => document(chosen).replace('«»', '');
        assert.equal(rearrange('a.md', document(rows), [...rows.keys()]), unmarked(rows));
        assert.equal(
          render(rearrange('a.md', document(rows), positions)),
          render(unmarked(positions.map((at) => rows[at]))),
        );
      },
    );
  });

  it('lists render exactly the chosen items, children and all, after any permutation or subset', () => {
    const item = fc.constantFrom(['a'], ['b', 'more'], ['c', '- z', '- y'], ['d', '```', '- no', '```']);
    const markers = fc.constantFrom(
      () => '- ',
      (at) => `${at + 8}. `,
      () => '1) ',
    );
    forAll(
      withPositions(fc.array(item, { minLength: 1, maxLength: 5 })),
      markers,
      fc.constantFrom('', '> '),
      ([items, positions], marker, prefix) => {
        const lines = (chosen) =>
          chosen.flatMap((one, at) =>
            one.map((line, row) => prefix + (row === 0 ? marker(at) : ' '.repeat(marker(at).length)) + line),
          );
        const document = (chosen) => `# T\n\n${lines(chosen).join('\n')}\n\nEnd\n`;
        const marked = document(items).replace('\n\n', '\n\n«»');
        assert.equal(rearrange('a.md', marked, [...items.keys()]), document(items));
        assert.equal(render(rearrange('a.md', marked, positions)), render(document(positions.map((at) => items[at]))));
      },
    );
  });

  it('finds the innermost list, and no list in a code block', () => {
    assert.equal(apply('a.md', '- b\n  - «»z\n  - y\n- a', 'sort'), '- b\n  - y\n  - z\n- a');
    assert.equal(apply('a.md', '- - «»z\n  - y\n- a', 'sort'), '- - y\n  - z\n- a');
    assert.equal(apply('a.md', '```\n«2. b\n1. a»\n```', 'sort'), '```\n1. a\n2. b\n```');
  });

  it('does not take items with different children for duplicates, and renumbers', () => {
    assert.equal(apply('a.md', '1. a\n   - x\n2. a\n3. a\n4. b\n', 'unique'), '1. a\n   - x\n2. a\n3. b\n');
  });

  it('adds a column to a table, and takes it away again', () => {
    const text = '| k |\n|--:|\n| **b** |\n| a |\n';
    const indexed = apply('a.md', text, 'sortIndexed');
    assert.equal(indexed, '| index | k |\n| --- |--:|\n| 1 | a |\n| 0 | **b** |\n');
    assert.equal(apply('a.md', indexed, 'restoreOrder'), text);
    const list = '- **b**\n  - child\n- a\n';
    assert.equal(apply('a.md', apply('a.md', list, 'sortIndexed'), 'restoreOrder'), list);
  });

  it("shows a user's text as text", () => {
    const texts = ['a|b', '*x* _y_ `z`', '[l](u) ![i](u)', '<b>&amp;', 'c:\\d\\', '# h', '1. n', '- m', '> q', '~~s~~'];
    const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    for (const [items, tag] of [
      [texts, 'li'],
      [texts.map((t) => ({ t })), 'td'],
    ]) {
      const written = apply('a.json', JSON.stringify(items), { op: 'convert', to: 'markdown' });
      assert.deepEqual(
        Array.from(render(written).matchAll(new RegExp(`<${tag}>(.*)</${tag}>`, 'g')), (match) => match[1]),
        texts.map(escaped),
      );
      assert.deepEqual(JSON.parse(apply('a.md', written, { op: 'convert', to: 'json' })), items);
    }
  });

  it('keeps a changed first cell a cell in a table without outer bars', () => {
    for (const [text, cell] of [
      ['', ''],
      ['> 5', '&gt; 5'],
      ['- q', '- q'],
      ['y', 'y'],
    ]) {
      const written = apply('a.md', 'a | b\n--|--\nx | 1\n', { op: 'set', field: 'a', expr: `"${text}"` });
      assert.ok(render(written).includes(`<td>${cell}</td>\n<td>1</td>`), written);
    }
  });

  it("reads and widens a table that starts on a list item's line", () => {
    assert.equal(
      apply('a.md', '- | a | b |\n  |---|---|\n  | 2 | x«» |\n  | 1 | y |\n', { op: 'sort', by: 'a' }, 'number'),
      '- | index | a | b |\n  | --- |---|---|\n  | 1 | 1 | y |\n  | 0 | 2 | x |\n',
    );
  });

  it('refuses a broken table that has no outer bars', () =>
    refuses(() => apply('a.md', 'abc | def\n--- | --- | ---\nbar | x\n', 'sort'), /Line 2.*this is not a valid table/));

  it('gives a column to every cell, and leaves the markup of its own items alone', () => {
    const convert = { op: 'convert', to: 'markdown' };
    assert.match(render(apply('a.csv', 'a,b\n1,2,3\n', convert)), /<th>column 3<\/th>[^]*<td>3<\/td>/);
    assert.equal(apply('a.md', '* [x] [b](u)\n* *c*\n', convert), '- [x] [b](u)\n- *c*\n');
  });

  it("reads on where the library's own limits would end a table or a list", () => {
    const head = `${'|a'.repeat(101)}|\n${'|-'.repeat(101)}|\n`;
    assert.equal(apply('a.md', `${head}${'|y|\n'.repeat(700)}|x|\n`, 'unique'), `${head}|y|\n|x|\n`);
    const nested = (depth) => Array.from({ length: depth }, (_, at) => `${'  '.repeat(at)}- b\n`).join('');
    assert.equal(apply('a.md', `${nested(60)}- a\n`, 'sort'), `- a\n${nested(60)}`);
    refuses(() => apply('a.md', `${nested(600)}- a\n`, 'sort'), /limit of 500 levels/);
  });

  it('adds no space to an item that is indented code', () =>
    assert.equal(apply('a.md', '-     code\n-   a\n', 'reverse'), '- a\n-     code\n'));
});

describe('a Markdown table in a list item', () => {
  it('ends before the text of the next item', () => {
    const text = '- x\n\n  | n |\n  | - |\n  | «»c |\n  | b |\n- a\n';
    assert.equal(apply('a.md', text, 'sort'), '- x\n\n  | n |\n  | - |\n  | b |\n  | c |\n- a\n');
  });
});
