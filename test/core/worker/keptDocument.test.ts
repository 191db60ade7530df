import assert from 'node:assert/strict';
import path from 'node:path';
import fc from 'fast-check';
import { inspect, KeptTargets, openTable, performTask, prepare } from '../../../src/core';
import { evaluate } from '../../../src/core/engine/run/evaluate';
import { parseRequest } from '../../../src/core/engine/run/request';
import { Cancelled, Pool } from '../../../src/worker/pool';
import { FORGET } from '../../../src/worker/protocol';
import { ReservedThread } from '../../../src/worker/reservedThread';
import { nodeThreads } from '../../../src/worker/spawnNode';
import { forAll } from '../helpers';

const DOCUMENTS = {
  'a.csv': 'Title\n\nk,n\nb,2\n\na,10\nb,2\n,\n',
  'b.csv': 'x,y\nk,n\nb,c\n',
  'a.txt': 'k,n\nb,2\n\na,1\n',
  'b.txt': 'k   n\nb   2\n\na   1\n',
  'a.jsonc':
    '[\n  // one\n  {"k": "b", "n": {"n": 2, "k": 1}},\n  {"k": "a", "n": 1},\n\n  // two\n  {"k": "a"},\n  3\n]',
  'a.json': '{"n": {"n": 2, "k": 1},\n "k": [2, 1]}',
  'a.myrc': '{"n": {"n": 2, "k": 1}, "k": [2, 1]}',
  'b.myrc': '[\nk n\nb 2\na 1\n',
  'a.jsonl': '{"k": 2}\n\n{"k": 1, "n": 3}\n',
  'a.yaml': '# one\n- k: b\n- k: a\n\n# two\n- n: 1\n- k: c\n',
  'b.yaml': 'n: 1\nk: 2\n---\nn: 0\nk: 1\n',
  'a.md': '# b\n\n- z\n- y\n\n# a\n\n| k | n |\n|---|---|\n| b | 2 |\n| a | 1 |\n\n```json\n[2, 1]\n```\n',
  '.env': 'n=1\nk=2\n\n# c\na=3\n',
  'a.sql': 'select n, k from t where k in (2, 1);\n',
  'a.css': 'a {\n  top: 0;\n  color: red;\n}\n',
};
const STEPS = [
  { op: 'sort' },
  { op: 'sort', by: 'k' },
  { op: 'sort', by: 'n', order: 'desc' },
  { op: 'sort', by: 2 },
  { op: 'sort', eachGroup: true },
  { op: 'sort', header: false },
  { op: 'sort', format: 'lines' },
  { op: 'sort', enclosing: 2 },
  { op: 'reverse' },
  { op: 'unique' },
  { op: 'filter', blank: true },
  { op: 'count' },
  { op: 'union' },
  { op: 'group', by: 'k' },
  { op: 'filter', pattern: 'a' },
  { op: 'filter', where: 'n > 1' },
  { op: 'set', field: 'k', expr: 'index' },
  { op: 'convert', to: 'yaml' },
];

function outcomeOf(task) {
  try {
    return performTask(task);
  } catch (problem) {
    assert.equal(problem.name, 'CollateError', problem.stack);
    return problem.message;
  }
}

function contentOfTable(request) {
  const table = openTable(request, { indexBase: 0 });
  return [table.overview, table.rows(0, 100)];
}

describe('kept targets', () => {
  before(() => prepare({ text: '', fileName: 'a.css', steps: [] }, () => assert.fail('CSS has no grammar file')));

  for (const [fileName, text] of Object.entries(DOCUMENTS)) {
    it(`give the previews and inspections that a fresh reading of ${fileName} gives`, () => {
      const offset = fc.nat(text.length);
      const selection = fc.oneof(
        offset.map((at) => [at, at]),
        fc.tuple(offset, offset),
      );
      const places = fc.array(fc.array(selection, { maxLength: 2 }), { minLength: 2, maxLength: 2 });
      const turn = fc.tuple(fc.constantFrom(...STEPS), fc.nat(9), fc.constantFrom('replace', 'newDocument'));
      forAll(places, fc.array(turn, { minLength: 3, maxLength: 5 }), ([usual, other], turns) => {
        const keptTargets = new KeptTargets();
        for (const [step, chance, output] of turns) {
          const request = { text, fileName, output, selections: chance === 0 ? other : usual, steps: [step] };
          const task = (one) => (chance === 1 ? inspect(one, { takesLists: false }) : contentOfTable(one));
          assert.deepEqual(
            outcomeOf(() => task({ ...request, keptTargets })),
            outcomeOf(() => task(request)),
          );
        }
      });
    });
  }

  const sharesCollection = (fileName, first, second, secondText = DOCUMENTS[fileName]) => {
    const keptTargets = new KeptTargets();
    const read = (text, step) =>
      evaluate(parseRequest({ text, fileName, selections: [[5, 5]], steps: [step], keptTargets })).results[0].target
        .collection;
    return read(DOCUMENTS[fileName], first) === read(secondText, second);
  };
  const byKey = { op: 'sort', by: 'k' };

  it('are used again while the reader would see no difference', () => {
    assert.ok(sharesCollection('a.jsonc', byKey, { op: 'group', by: 'n' }));
    assert.ok(sharesCollection('a.myrc', { op: 'sort' }, { op: 'count' }));
    assert.ok(sharesCollection('a.yaml', byKey, { op: 'group', by: 'n' }));
    assert.ok(sharesCollection('a.jsonl', byKey, { op: 'sort' }));
    assert.ok(sharesCollection('a.csv', byKey, { ...byKey, order: 'desc' }));
  });

  it('are not used for another text, for groups or for a syntax tree', () => {
    assert.ok(!sharesCollection('a.csv', byKey, byKey, DOCUMENTS['a.csv'].replace('10', '11')));
    assert.ok(!sharesCollection('a.jsonc', { ...byKey, eachGroup: true }, { ...byKey, eachGroup: true }));
    assert.ok(!sharesCollection('a.css', { op: 'sort' }, { op: 'sort' }));
  });
});

describe('a reserved thread', () => {
  const TEXT = `b\n${'a'.repeat(80)}!`;
  const SORTED = `${'a'.repeat(80)}!\nb`;
  const RUNAWAY = { op: 'filter', pattern: '^(a+)+$' };
  const never = new AbortController().signal;
  const callFor = (text, step = { op: 'sort' }) => ({
    task: 'document',
    request: { text, steps: [step] },
    argument: {},
  });
  const sort = async (thread, text) => (await thread.call(callFor(text), { signal: never })).text;
  let pool;
  /** For each thread that was started, the text of each message to it. */
  let sent;

  beforeEach(() => {
    sent = [];
    pool = new Pool((listener) => {
      const thread = nodeThreads(path.resolve('dist/worker.js'))(listener);
      const texts = [];
      sent.push(texts);
      const send = (message) => {
        texts.push(message.request?.text ?? message);
        thread.send(message);
      };
      return { ...thread, send };
    });
  });
  afterEach(() => pool.dispose());

  it('is sent a text once, and again when it has changed', async () => {
    const thread = new ReservedThread(pool, 60_000);
    assert.deepEqual(await Promise.all([1, 2, 3].map(() => sort(thread, 'b\na'))), ['a\nb', 'a\nb', 'a\nb']);
    await assert.rejects(thread.call(callFor('b\na', { op: 'filter', where: '(' }), { signal: never }));
    assert.deepEqual([await sort(thread, 'b\na'), await sort(thread, 'd\nc')], ['a\nb', 'c\nd']);
    assert.deepEqual(sent, [['b\na', '', '', '', '', 'd\nc']]);
  });

  it('outlives a quick call that is cancelled', async () => {
    const thread = new ReservedThread(pool, 60_000);
    const cancellation = new AbortController();
    const cancelled = thread.call(callFor(TEXT, { op: 'reverse' }), { signal: cancellation.signal });
    cancellation.abort();
    await assert.rejects(cancelled, Cancelled);
    assert.equal((await thread.call(callFor(TEXT, { op: 'first', n: 1 }), { signal: never })).text, 'b');
    assert.deepEqual(sent, [[TEXT, '']]);
  });

  it('lets a call pass a runaway one, and is replaced when that is cancelled', async () => {
    const thread = new ReservedThread(pool, 20);
    await sort(thread, TEXT);
    const cancellation = new AbortController();
    const runaway = thread.call(callFor(TEXT, RUNAWAY), { signal: cancellation.signal });
    assert.equal(await sort(thread, TEXT), SORTED);
    cancellation.abort();
    await assert.rejects(runaway, Cancelled);
    await thread.running;
    assert.deepEqual([await sort(thread, TEXT), await sort(thread, TEXT)], [SORTED, SORTED]);
    assert.deepEqual(sent, [
      [TEXT, ''],
      [TEXT, TEXT, ''],
    ]);
    assert.equal(pool.busy.size, 1);
  });

  it('forgets the text when it is released, even during a call, and then serves the pool', async () => {
    const thread = new ReservedThread(pool);
    const last = sort(thread, 'b\na');
    thread.release();
    assert.equal(await last, 'a\nb');
    assert.equal(await sort(thread, 'd\nc'), 'c\nd');
    assert.deepEqual([sent, pool.busy.size], [[['b\na', FORGET, 'd\nc']], 0]);
    await assert.rejects(pool.call({ ...callFor(''), keeping: 'reuse' }, { signal: never }), /without its text/);
  });
});
