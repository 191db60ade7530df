import assert from 'node:assert/strict';
import { apply, notesOf } from '../helpers';

const convert = (to, options) => ({ op: 'convert', to, ...options });

describe('a repeated JSON key', () => {
  const documents = (...records) => [
    ['a.json', `[\n${records.join(',\n')}\n]`],
    ['a.jsonl', `\n${records.join('\n')}\n`],
  ];
  const repeated = documents('{"a":1,"b":5,"a":4,"u":{"k":9,"k":2}}', '{"a":3,"b":6,"u":{"k":3}}');
  const plain = documents('{"a":4,"b":5,"u":{"k":2}}', '{"a":3,"b":6,"u":{"k":3}}');

  for (const steps of [
    [convert('csv', { nested: true })],
    [convert('yaml')],
    [{ op: 'omit', fields: ['u'] }, convert('markdown')],
    [{ op: 'omit', fields: ['u'] }, convert('lines')],
    [{ op: 'sort', by: 'a' }, convert('yaml')],
    [{ op: 'sort', by: 'u.k' }, convert('yaml')],
    [{ op: 'set', field: 'n', expr: 'a + sum(u) + length(u)' }, convert('yaml')],
    [{ op: 'set', field: 'a', expr: '0' }, convert('yaml')],
    [{ op: 'unpivot', keep: ['b'] }, convert('yaml')],
    [{ op: 'join', by: 'b', with: { text: 'b,c\n5,x\n6,y\n', fileName: 'b.csv' } }, convert('yaml')],
    [{ op: 'summarize', field: 'a' }],
  ]) {
    it(`counts as its last value in ${JSON.stringify(steps)}`, () => {
      repeated.forEach(([fileName, text], at) => {
        assert.equal(apply(fileName, text, ...steps), apply(...plain[at], ...steps));
        assert.ok(
          notesOf(fileName, text, ...steps).includes('The key "a" is repeated on line 2; its last value counts'),
        );
      });
    });
  }

  it('is found in a nested object, however it is written, and not across objects or in text', () => {
    assert.match(notesOf('a.json', '[{"u":[{"k":1,/* } */"\\u006b":2}]}]', 'reverse').join(), /"k" is repeated/);
    assert.deepEqual(notesOf('a.json', '[{"k":{"k":"k","j":{"k":"\\"k\\":"}},"j":[{"k":1},{"k":2}]}]', 'reverse'), []);
  });

  it('makes a record equal to one that has only the last value', () =>
    assert.equal(apply('a.json', '[{"a":2},{"a":1,"a":2},{"a":2,"a":1}]', 'unique'), '[{"a":2},{"a":2,"a":1}]'));

  it('keeps both members, in their order, when their object is sorted', () => {
    assert.equal(apply('a.json', '{"b":2,"a":0,"b":1}', 'sort'), '{"a":0,"b":2,"b":1}');
    assert.equal(apply('a.json', '{"u":{"b":2,"a":0,"b":1}}', { op: 'sort', deep: true }), '{"u":{"a":0,"b":2,"b":1}}');
  });

  it('is written once when its object is converted', () => {
    assert.equal(apply('a.json', '{"b":2,"a":0,"b":1}', convert('yaml')), 'b: 1\na: 0');
    assert.match(notesOf('a.json', '{"b":2,"a":0,"b":1}', convert('yaml')).join(), /"b" is repeated/);
  });
});
