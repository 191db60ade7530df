import assert from 'node:assert/strict';
import { project } from './helpers.mjs';

const block = (mark, lines) => `${mark} keep-sorted start\n${lines}${mark} keep-sorted end\n`;
const CONFLICT = '<<<<<<< HEAD\nd\n=======\nc\n>>>>>>> topic\n';

describe('collate check loses nothing', () => {
  it('reports a merge conflict in a file with markers, and fixes only the other files', () => {
    const conflicted = {
      'own.txt': `# collate: sort\nb\n${CONFLICT}a\n`,
      'block.txt': block('#', `b\n${CONFLICT}a\n`),
      'unmarked.txt': CONFLICT,
    };
    const here = project({ ...conflicted, 'clean.txt': '# collate: sort\nb\na\n' });
    const fixing = here.run('check --fix');
    assert.equal(fixing.stderr, 'Fixed clean.txt\n');
    for (const { status, stdout } of [fixing, here.run('check')]) {
      assert.equal(status, 2);
      assert.match(stdout, /^block\.txt:3: A merge conflict .*\nown\.txt:3: A merge conflict .*\n$/);
    }
    for (const [name, text] of Object.entries(conflicted)) assert.equal(here.read(name), text);
  });

  it('keeps the items of a block that differ in their indentation', () => {
    const [nested, flat] = ['- a:\n    b: 1\n', '- a:\n  b: 1\n'];
    const here = project({ 'a.yaml': block('#', nested + flat + nested) });
    assert.equal(here.run('check --fix').status, 0);
    assert.equal(here.read('a.yaml'), block('#', nested + flat));
  });

  it('warns of an enum that a block renumbers, before the fix and with it', () => {
    const here = project({ 'a.ts': `enum E {\n${block('//', 'B,\nA,\n')}}\n` });
    assert.match(here.run('check').stdout, /^a\.ts:2: This list is out of order\. The value of "A"/);
    assert.match(here.run('check --fix').stderr, /^Fixed a\.ts\nwarning: a\.ts: The value of "A"/);
  });

  it('fails on misspelled markers, and not on SQL', () => {
    const { status, stdout } = project({
      'a.yaml': '# Collate: sort\n- b\n- a\n',
      'b.yaml': '# colate: sort\n- b\n- a\n',
      'c.yaml': '# keep-sorted: start\n- b\n- a\n# keep-sorted: end\n',
      'd.sql': 'SELECT a FROM t ORDER BY (a) COLLATE sort_key; -- COLLATE: NOCASE\n',
    }).run('check');
    assert.equal(status, 2);
    assert.deepEqual(stdout.match(/^\S+(?=: This is no marker)/gm), ['a.yaml:1', 'b.yaml:1', 'c.yaml:1', 'c.yaml:4']);
    assert.doesNotMatch(stdout, /d\.sql/);
  });

  it('fixes the list before a marker on its line', () => {
    const here = project({ 'a.yaml': 'k: [b, a] # collate: sort\nj: [b, a]\n' });
    assert.deepEqual([here.run('check').status, here.run('check --fix').status], [1, 0]);
    assert.equal(here.read('a.yaml'), 'k: [a, b] # collate: sort\nj: [b, a]\n');
  });
});
