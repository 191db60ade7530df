import assert from 'node:assert/strict';
import { refuses, requestFor } from './helpers';
import { apply, computeDocument, loadGrammars } from './withGrammars';

const conflict = (ours, theirs, base = '') =>
  `${'<'.repeat(7)} HEAD\n${ours}\n${base}${'='.repeat(7)}\n${theirs}\n${'>'.repeat(7)} topic\n`;

describe('a merge conflict', () => {
  before(() => loadGrammars('a.ts'));

  for (const [fileName, text] of [
    ['a.txt', `z\n${conflict('b', 'a')}`],
    ['a.txt', `z\n${conflict('b', 'a', `${'|'.repeat(7)} base\nc\n`)}`],
    ['.gitignore', `«»z\n${conflict('b', 'a')}`],
    ['a.env', `«»Z=1\n${conflict('B=1', 'A=1')}`],
    ['a.csv', `k,n\n${conflict('b,1', 'a,2')}`],
    ['a.json', `[«»\n${conflict('2', '1')}]`],
    ['a.jsonl', `3\n${conflict('2', '1')}`],
    ['a.yaml', `- «»z\n${conflict('- b', '- a')}`],
    ['a.md', `- «»z\n${conflict('- b', '- a')}`],
    ['a.ts', `const a = [«»3,\n${conflict('2,', '1,')}];\n`],
  ]) {
    for (const eol of ['\n', '\r\n'])
      it(`is named, with its line, in ${fileName} with ${JSON.stringify(eol)}`, () => {
        for (const op of ['sort', 'unique', 'reverse'])
          refuses(() => apply(fileName, text.replaceAll('\n', eol), op), /^Line 2, column 1: a merge conflict/);
      });
  }

  it('does not stop work on one of its sides, or away from it', () => {
    assert.equal(apply('a.txt', conflict('«b\na»', 'c'), 'sort'), conflict('a\nb', 'c'));
    assert.equal(apply('a.txt', `«b\na»\n${conflict('d', 'c')}`, 'sort'), `a\nb\n${conflict('d', 'c')}`);
  });

  it('stops a selection that takes in only some of its marks', () => {
    refuses(() => apply('a.txt', conflict('«b', 'a»'), 'sort'), /merge conflict/);
  });

  it('stops a filter that is followed by a sort', () => {
    refuses(() => apply('a.txt', conflict('b', 'a'), { op: 'filter', pattern: '.' }, 'sort'), /merge conflict/);
  });

  it('does not stop a result that goes to a new document', () => {
    assert.match(computeDocument(requestFor('a.txt', conflict('a', 'a'), 'count')).text, /2\ta|a\t2/);
  });
});
