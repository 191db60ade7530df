// What the core gives to prompts: the order of fields, the values to filter by, and messages in the prompts' words.
import assert from 'node:assert/strict';
import { computeChanges, computeChoices, computeFilterStep, inspect, run } from '../../../src/core';
import { serve } from '../../../src/worker/serve';
import { requestFor } from '../helpers';

describe('the field under the cursor', () => {
  const keys = (fileName, marked, ...steps) =>
    inspect(requestFor(fileName, marked.replace('‸', '«»'), ...steps), { takesLists: false }).fields.map(
      ({ key }) => key,
    );

  for (const [fileName, marked, expected] of [
    ['a.csv', 'a,b,c\n1,2,3\n4,5,‸6\n', ['c', 'a', 'b']],
    ['a.csv', 'a,b,c\n"1,\n1",2‸,3\n', ['b', 'a', 'c']],
    ['a.csv', 'a,"b‸,x",c\r\n1,2,3\r\n', ['b,x', 'a', 'c']],
    ['a.csv', 'a,b,c\n1,‸,3\n4,5,6\n', ['b', 'a', 'c']],
    ['a.csv', '1,2,3\n4,‸5,6\n', [2, 1, 3]],
    ['a.csv', 'a,b\n1,2\n‸', ['a', 'b']],
    ['a.md', '| a | ‸b |\n| - | - |\n| 1 | 2 |\n', ['b', 'a']],
    ['a.md', '| a | b |\n| - | - |\n| 1 | ‸2 |\n', ['b', 'a']],
    ['a.json', '[{"a": 1, "‸b": 2}, {"a": 3, "b": 4}]', ['b', 'a']],
    ['a.json', '[{"a": 1, "u": {"n": ‸2, "m": 1}}, {"a": 3}]', ['u.n', 'a', 'u', 'u.m']],
    ['a.json', '‸[{"a": 1, "b": 2}, {"a": 3, "b": 4}]', ['a', 'b']],
    ['a.jsonl', '{"a": 1, "b": 2}\n{"a": 3, "b": ‸4}\n', ['b', 'a']],
    ['a.yaml', '- a: 1\n  b: ‸2\n- a: 3\n  b: 4\n', ['b', 'a']],
    ['a.ts', 'const x = [{ a: 1, b: ‸2 }, { a: 3, b: 4 }];', ['b', 'a']],
  ])
    it(`comes first in ${JSON.stringify(marked)}`, () => assert.deepEqual(keys(fileName, marked), expected));

  it('is not offered once a step has removed it', () => {
    assert.deepEqual(keys('a.csv', 'a,b,c\n1,‸2,3\n', { op: 'omit', fields: ['b'] }), ['a', 'c']);
  });
});

describe('the values that Filter offers', () => {
  it('are those that the earlier steps leave', () => {
    const request = requestFor('a.csv', 'k,n\na,1\nb,2\nb,3\nc,4\n', { op: 'filter', where: 'n > 1' });
    assert.deepEqual(computeChoices(request, 'k').values, [
      { label: 'b', count: 2 },
      { label: 'c', count: 1 },
    ]);
    assert.deepEqual(computeChoices(request, 'n').range, { from: '2', to: '4' });
  });

  it('are those of all the selections together', () => {
    const request = requestFor('a.json', '{"p": [«»{"k": 1}, {"k": 2}], "q": [«»{"k": 2}, {}]}');
    assert.deepEqual(computeChoices(request, 'k'), {
      values: [
        { label: '2', count: 2 },
        { label: '1', count: 1 },
      ],
      unlisted: 0,
      missing: 1,
      range: { from: '1', to: '2' },
    });
    const step = computeFilterStep(request, { field: 'k', choice: { values: ['2'], keepsMissing: false } });
    assert.equal(run({ ...request, steps: [step] }).text, '{"p": [{"k": 2}], "q": [{"k": 2}]}');
  });
});

describe('the wording of messages', () => {
  const OPTION_NAME = /\boptions? [a-z]|\b[a-z]+[A-Z]|\bset format|with where|"expr"/;
  const other = (text) => ({ text, fileName: 'b.txt' });

  async function errorOf(request) {
    const replies = [];
    await serve({ task: 'document', request, argument: {} }, (reply) => replies.push(reply));
    assert.equal(replies.at(-1).kind, 'error');
    return replies.at(-1).message;
  }

  for (const [fileName, text, step, prompted] of [
    ['a.txt', 'a\nb', { op: 'filter' }, /^Type what the items must match\.$/],
    ['a.txt', 'a\nb', { op: 'chunk' }, /^Say where a chunk ends/],
    ['a.txt', 'a\nb', { op: 'union' }, /choose another/],
    ['a.txt', '01/02/2024\n02/01/2024', { op: 'sort' }, /day or the month first\.$/],
    ['a.csv', 'k,n\na,1\nb,2', { op: 'summarize', field: 'k' }, /Choose a field that holds numbers/],
    ['a.csv', 'k,n\na,1\nb,2', { op: 'explode' }, /Choose the field to split/],
  ]) {
    it(`names options in the error of ${step.op} on ${JSON.stringify(text)} only without prompts`, async () => {
      const request = requestFor(fileName, text, step);
      assert.match(await errorOf(request), OPTION_NAME);
      const message = await errorOf({ ...request, isPrompted: true });
      assert.match(message, prompted);
      assert.doesNotMatch(message, OPTION_NAME);
    });
  }

  for (const [fileName, text, step] of [
    ['a.csv', 'a,b\nc,d\ne,f', { op: 'reverse' }],
    ['a.txt', '1,234\n2', { op: 'sort' }],
    ['a.txt', 'Oslo\nRome', { op: 'intersect', with: other('oslo\nbern') }],
    ['a.txt', '1.0\n2.0', { op: 'intersect', with: other('1\n3') }],
    ['a.json', '[{"a": "=1+1"}]', { op: 'convert', to: 'csv' }],
  ]) {
    it(`names options in the note of ${step.op} on ${JSON.stringify(text)} only without prompts`, () => {
      const request = requestFor(fileName, text, step);
      const { notes } = computeChanges(request);
      const prompted = computeChanges({ ...request, isPrompted: true }).notes;
      assert.match(notes.join(), OPTION_NAME);
      assert.equal(prompted.length, notes.length);
      assert.doesNotMatch(prompted.join(), OPTION_NAME);
    });
  }
});
