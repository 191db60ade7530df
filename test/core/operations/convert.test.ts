import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'yaml';
import { run } from '../../../src/core/engine/tasks/run';
import { printableFormats } from '../../../src/core/formats';
import { apply, forAll, notesOf, refuses } from '../helpers';

const convert = (text, format, to, options) => run({ text, format, steps: [{ op: 'convert', to, ...options }] }).text;

describe('convert', () => {
  it('takes plain items from every format to every other and back', () => {
    const items = ['pear', 'a, b', '007', '12'];
    for (const { id: from } of printableFormats) {
      for (const { id: to } of printableFormats) {
        const read = (text, format, target) => convert(text, format, target, format === 'csv' && { header: false });
        const result = JSON.parse(
          read(read(convert(JSON.stringify(items), 'json', from), from, to), to, 'json').replace(/^\ufeff/, ''),
        );
        assert.deepEqual(
          result.flat().map((item) => item['column 1'] ?? item),
          items,
          `${from} to ${to}`,
        );
      }
    }
  });

  it('takes records through tables and back', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab,;"|\\*\n'), minLength: 1 }).map((inner) => `x${inner}x`);
    forAll(
      fc.array(fc.record({ name: text, n: fc.integer() }, { noNullPrototype: true }), { minLength: 1 }),
      (records) => {
        for (const format of ['csv', 'markdown', 'jsonl', 'yaml']) {
          assert.deepEqual(
            JSON.parse(convert(convert(JSON.stringify(records), 'json', format), format, 'json')),
            records,
            format,
          );
        }
      },
    );
  });

  it('writes YAML that parses to the same value', () => {
    forAll(fc.array(fc.jsonValue({ maxDepth: 3 })), (values) => {
      const text = JSON.stringify(values);
      assert.equal(JSON.stringify(parse(convert(text, 'json', 'yaml'))), text);
    });
  });

  it('makes numbers, in their own spelling, only if every line is one', () => {
    assert.equal(
      convert('1.5\n1.50\n1e3\n9007199254740993\n-0', 'lines', 'jsonl'),
      '1.5\n1.50\n1e3\n9007199254740993\n-0',
    );
    assert.deepEqual(JSON.parse(convert('1.5\n007', 'lines', 'json')), ['1.5', '007']);
    assert.match(notesOf('a.txt', '9007199254740993', { op: 'convert', to: 'json' })[0], /will round/);
  });

  it('keeps a formula text in CSV, unless told not to or it was a cell already', () => {
    const text = '[{"=h": "=1+1", "b": "-5", "c": "@x", "d": -2}]';
    assert.equal(convert(text, 'json', 'csv'), "'=h,b,c,d\n'=1+1,-5,'@x,-2");
    assert.match(notesOf('a.json', text, { op: 'convert', to: 'csv' })[0], /3 cells.*escapeFormulas/);
    assert.equal(convert(text, 'json', 'csv', { escapeFormulas: false }), '=h,b,c,d\n=1+1,-5,@x,-2');
    assert.equal(convert('k,n\n=A1,1', 'csv', 'csv', { separator: ';' }), 'k;n\n=A1;1');
  });

  it('names members in formats that have only lists', () => {
    assert.equal(convert('{"a": {"n": 1}, "b": {"n": [2]}}', 'json', 'csv'), 'name,n\na,1\nb,[2]');
  });

  it('says when comments are left behind', () => {
    assert.deepEqual(notesOf('a.jsonc', '[1 // one\n]', { op: 'convert', to: 'lines' }), ['Comments were left out']);
  });

  it('converts selected lines in place, but not an array within JSON', () => {
    assert.equal(apply('a.txt', 'x\n«a\nb»\ny', { op: 'convert', to: 'list', separator: ' | ' }), 'x\na | b\ny');
    refuses(() => apply('a.json', '{"xs": [«»1]}', { op: 'convert', to: 'csv' }), /new document/);
  });
});
