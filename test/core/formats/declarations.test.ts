import assert from 'node:assert/strict';
import { run } from '../../../src/core/engine/tasks/run';
import { formats } from '../../../src/core/formats';
import { notesOf, refuses } from '../helpers';

const sort = [{ op: 'sort' }];

describe('what formats declare', () => {
  it('gives no id, extension or language to two formats', () => {
    for (const field of ['id', 'extensions', 'languageIds']) {
      const all = formats.flatMap((format) => format[field]);
      assert.deepEqual(all, [...new Set(all)], field);
    }
  });

  it('detects a format by its language, unless the extension overrides that', () => {
    const described = (text, fileName, languageId) => run({ text, fileName, languageId, steps: sort }).description;
    assert.match(described('a;b\n1;2\n', 'a.txt', 'csv (semicolon)'), /^CSV/);
    assert.match(described('[2, 1]', 'a.json', 'yaml'), /^YAML/);
    assert.match(described('[2]\n[1]\n', 'a.jsonl', 'json'), /^JSON Lines/);
  });
});

describe('what formats report', () => {
  it('says that a line of JSON Lines ends too early, and where', () => {
    refuses(
      () => run({ text: '1\n[2,\n3]\n', format: 'jsonl', steps: sort }),
      /^Line 2, column 4: invalid JSON: expected a value but the line ends/,
    );
  });

  it('names the line of a YAML text that would lose blank lines, at any depth', () => {
    const sorted = (text, step) => () => run({ text, format: 'yaml', steps: [step] });
    refuses(sorted('k: |+\n  b\n\nj: 1\n', sort[0]), /^Line 1, column 4: .*blank lines/);
    refuses(sorted('z:\n  k: |+\n    b\n\n  j: 1\n', { op: 'sort', deep: true }), /^Line 2, column 6: .*blank lines/);
  });

  it('says that comments in code were left out of a conversion', () => {
    const notes = (text) => notesOf('a.py', text, { op: 'convert', to: 'lines' });
    assert.deepEqual(notes('[\n  1,  # one\n  2,\n]'), ['Comments were left out']);
    assert.deepEqual(notes('[\n  1,\n  2,\n]'), []);
  });
});
