import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { Language, Parser } from 'web-tree-sitter';
import { core, prepared } from './markerHelpers';
import { refuses, takeSelections } from './helpers';

const { prepare, run } = createRequire(__filename)('../../dist/core.js');

const requestOf = (fileName, marked) => ({ fileName, ...takeSelections(marked), steps: [{ op: 'sort' }] });

const LONG_NAME = 'A'.repeat(300);
const LONG_HEREDOC = `x = [«»2, 1]\ny = <<${LONG_NAME}\ntext\n${LONG_NAME}\n`;

describe('a grammar', () => {
  for (const ending of ['@Foo', '@Foo(1) val y = 2', '@Foo class A']) {
    it(`reads Kotlin that ends in ${ending} without a line break`, async () => {
      const request = requestOf('a.kt', `val x = listOf(«»2, 1)\n${ending}`);
      await prepare(request);
      assert.equal(run(request).text, `val x = listOf(1, 2)\n${ending}`);
    });
  }

  it('traps in a loop that would never end', async () => {
    await Parser.init();
    const language = await Language.load(readFileSync('dist/grammars/tree-sitter-kotlin.wasm'));
    // The scanner looks for white space after the name, and does not notice the end of the text.
    assert.throws(() => new Parser().setLanguage(language).parse('val x = 1\n@Foo'), { name: 'RuntimeError' });
  });

  it('that failed again and again spoils no later text, with no further prepare', async () => {
    const [bad, ruby, python] = [
      requestOf('a.rb', LONG_HEREDOC),
      requestOf('b.rb', 'x = [«»2, 1]\n'),
      requestOf('c.py', 'import «»sys\nimport os\n'),
    ];
    await Promise.all([bad, python].map(prepare));
    for (let count = 0; count < 50; count++) refuses(() => run(bad), /grammar of this language failed/);
    assert.equal(run(ruby).text, 'x = [1, 2]\n');
    assert.equal(run(python).text, 'import os\nimport sys\n');
  });

  it('that was stopped from outside spoils no later text', async () => {
    const long = { fileName: 'a.rb', text: `# collate: sort\nx = [1, 2]\n${'f(a + b, c * d)\n'.repeat(100_000)}` };
    await prepared(long);
    const work = () => {
      for (;;) core.checkMarkers(long);
    };
    assert.throws(() => runInNewContext('work()', { work }, { timeout: 200 }), /timed out/);
    core.performTask(() => undefined);
    const findings = core.checkMarkers({ fileName: 'b.rb', text: '# collate: sort\nx = [2, 1]\n' });
    assert.deepEqual(
      findings.map(({ kind }) => kind),
      ['disorder'],
    );
  });
});
