import assert from 'node:assert/strict';
import fc from 'fast-check';
import { run } from '../../../src/core/engine/tasks/run';
import { parseAbridged } from '../../../src/core/formats/markdown/abridge';
import { parseBlocks } from '../../../src/core/formats/markdown/tokens';
import { withoutShortcuts } from '../../../src/core/model/shortcuts';
import { forAll } from '../helpers';

const split = (text) => text.split('¦');
const PLAIN = split(
  'a¦b¦B c¦7¦10¦1.5¦2)x¦é¦a  ¦[x] a¦[b](z)¦[a]¦**c**¦_a_¦`b`¦~~a~~¦a\\*¦a<br>b¦a &amp; b¦a -->¦a"¦a]: b¦a:¦=¦![](u)¦a\u00a0',
);
const DOUBTFUL = split(
  '¦ a¦     a¦\ta¦- a¦1. a¦1.¦--¦* *¦***¦___¦# a¦> a¦```¦~~~¦<div>¦<!--¦[a]: u¦[a]:¦[a¦a|b¦a\\|b¦a\\¦-|-¦:-:¦\u00a0¦a\n  b¦a\n  - c\n  - b',
);
const OTHER_LINES = split(
  '¦¦¦¦text¦# h¦===¦---¦```¦~~~¦<div>¦<!--¦-->¦<pre>¦> q¦>¦> - a¦  b¦    b¦  - b¦ - b¦-¦- - a¦-   a¦2. a¦[a]: u¦[a]:¦[a¦> [a]: u¦"t¦"t |¦' +
    '| a | b |¦|-|-|¦|-|¦-|-¦- | -¦  -|-¦a | b¦|¦||¦| a¦| b"¦  ```',
);

/** A text in which all choices are made by `pick`, which gives a number below its argument. */
function documentFrom(pick) {
  const one = (choices) => choices[pick(choices.length)];
  const several = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const content = () => one(pick(25) < 24 ? PLAIN : DOUBTFUL);
  const list = () => {
    const mark = one(split('-¦-¦*¦+¦.¦)'));
    const first = one([1, 1, 7]);
    return several(8 + pick(25), (at) => `${'.)'.includes(mark) ? first + at : ''}${mark} ${content()}`);
  };
  const table = () => {
    const width = 1 + pick(3);
    const row = (cells) => `| ${cells.join(' | ')} |`;
    const head = [row(['a', 'b', 'c'].slice(0, width)), row(several(width, () => '-'))].slice(one([0, 0, 0, 0, 1, 2]));
    const cells = one([width, width, width, width, 2]);
    return [...head, ...several(8 + pick(25), () => row(several(cells, content)))];
  };
  const others = () => several(pick(3), () => one(OTHER_LINES));
  const lines = several(1 + pick(2), () => [...others(), ...one([list, table])()]).flat();
  const endings = one([['\n'], ['\n'], ['\n'], ['\r\n'], ['\n', '\r', '\r\n']]);
  const text = [...lines, ...others()].map((line) => line + one(endings)).join('');
  return pick(2) === 0 ? text : text.trimEnd();
}

const documents = fc
  .array(fc.noBias(fc.nat(9999)), { minLength: 500, maxLength: 500 })
  .map((numbers, at = 0) => documentFrom((count) => (numbers[at++] ?? 0) % count));

const STEPS = [
  { op: 'sort' },
  { op: 'sort', as: 'codepoint' },
  { op: 'sort', by: 'a' },
  { op: 'sort', by: 'B' },
  { op: 'sort', by: 2 },
  { op: 'reverse' },
  { op: 'unique' },
  { op: 'unique', by: 'b' },
  { op: 'filter', pattern: '[a7]' },
  { op: 'filter', where: 'b == "a" or a == 7' },
  { op: 'count', by: 'b' },
];

function outcomeOf(request) {
  try {
    const { text, notes } = run(request);
    return { text, notes };
  } catch (problem) {
    if (problem.name !== 'CollateError') throw problem;
    return problem.message;
  }
}

describe('long runs of Markdown items and rows', () => {
  it('are abridged in many of the generated texts, so that the comparison below tests that', () => {
    const abridged = fc.sample(documents, { seed: 1, numRuns: 200 }).filter(parseAbridged);
    assert.ok(abridged.length > 60, String(abridged.length));
  });

  it('give the tokens that the library finds in the whole text', () => {
    forAll(documents, (text) => {
      const tokens = parseAbridged(text);
      if (tokens) assert.deepEqual(tokens, parseBlocks(text));
    });
  });

  it('are left to the library within another block, or if their rows lack cells', () => {
    for (const opening of ['```\n', '<div>\n', '<!--\n']) {
      assert.equal(parseAbridged(opening + '- a\n'.repeat(20)), undefined);
      assert.equal(parseAbridged(opening + '|-|\n'.repeat(20)), undefined);
    }
    assert.equal(parseAbridged(`|a|b|\n|-|-|\n${'|a|\n'.repeat(20)}`), undefined);
  });

  it('give the same results from their spans as from decoded items', () => {
    const lengths = fc.constantFrom(0, 0, 0, 60);
    forAll(documents, fc.constantFrom(...STEPS), fc.nat(9999), lengths, (text, step, place, length) => {
      const start = place % text.length;
      const selections = [[start, Math.min(start + length, text.length)]];
      const request = { text, fileName: 'a.md', selections, steps: [step] };
      assert.deepEqual(
        outcomeOf(request),
        withoutShortcuts(() => outcomeOf(request)),
      );
    });
  });
});
