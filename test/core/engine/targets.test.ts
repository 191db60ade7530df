import assert from 'node:assert/strict';
import { apply, refuses } from '../helpers';

describe('targets', () => {
  for (const [name, fileName, text, step, expected] of [
    [
      'a cursor in a record means the array around it',
      'a.json',
      '[{"k":2«»},{"k":1}]',
      { op: 'sort', by: 'k' },
      '[{"k":1},{"k":2}]',
    ],
    [
      'a cursor in a nested object outside any array',
      'a.json',
      '{"z":{«»"b":1,"a":2},"y":0}',
      'sort',
      '{"z":{"a":2,"b":1},"y":0}',
    ],
    ['a selected array with its comma', 'a.json', '[«[2,1], »[0]]', 'sort', '[[1,2], [0]]'],
    ['a selected object means its members', 'a.json', '[«{"b":1,"a":2}»]', 'sort', '[{"a":2,"b":1}]'],
    ['elements that are selected in part', 'a.json', '[9, 3«0, 2»0, 1]', 'sort', '[9, 20, 30, 1]'],
    ['the last elements go with their commas', 'a.json', '[9, «3, 3»]', 'unique', '[9, 3]'],
    ['cursors in two arrays', 'a.json', '[[«»2,1],[«»4,«»3]]', 'sort', '[[1,2],[3,4]]'],
    ['two runs in one array', 'a.json', '[«2,2»,0,«4,4»]', 'unique', '[2,0,4]'],
    [
      'records selected one by one',
      'a.json',
      '[«{"k":2}»,0,«{"k":1}»]',
      { op: 'sort', by: 'k' },
      '[{"k":1},0,{"k":2}]',
    ],
    ['values selected one by one', 'a.json', '{"x":«2»,"y":«1»}', 'sort', '{"x":1,"y":2}'],
    ['a group of some elements', 'a.json', '[0, «1, 1»]', 'group', '[0, {"1": [1, 1]}]'],
    ['the lines that a selection touches', 'a.txt', 'z\nc«c\nb»b\na', 'sort', 'z\nbb\ncc\na'],
    ['words selected one by one', 'a.txt', 'I like «pears» and «figs».', 'sort', 'I like figs and pears.'],
    ['a duplicate among single lines goes with its line', 'a.txt', '«a»\n-\n«a»\n-\n«b»\n', 'unique', 'a\n-\n-\nb\n'],
    ['selections that share a line', 'a.txt', '«c\nb»b«b\na»', 'sort', 'a\nbbb\nc'],
    ['a stray cursor beside a selection', 'a.txt', 'z«»\n«b\na»', 'sort', 'z\na\nb'],
    ['an array selected in prose', 'a.txt', 'x = «[2, 1]»;', 'sort', 'x = [1, 2];'],
    ['each selection is a list', 'a.txt', '«a\nb\nc»\n-\n«b»', 'intersect', 'b\n-\nb'],
    ['indexes count from the selection', 'a.txt', 'z\n«b\na»', 'sortIndexed', 'z\n1\ta\n0\tb'],
    ['groups of selected lines', 'a.txt', 'z\n«a\nb\na»\ny', 'group', 'z\na\na\n\nb\ny'],
    ['padding within a selection', 'a.txt', '«a\nb»\nz', { op: 'first', n: 3, pad: '-' }, 'a\nb\n-\nz'],
  ]) {
    it(name, () => assert.equal(apply(fileName, text, step), expected));
  }

  it('refuses a list inside another selected list', () => {
    refuses(() => apply('a.json', '[«»2,[«»4,3],1]', 'sort'), /inside the list of another/);
  });

  it('refuses a result that would break the JSON around it', () => {
    refuses(() => apply('a.json', '{"x":«1»,"y":«1»}', 'unique'), /does not fit/);
    refuses(() => apply('a.json', '{«"b":1,"a":2»,"c":3}', 'sortIndexed'), /does not fit/);
  });
});
