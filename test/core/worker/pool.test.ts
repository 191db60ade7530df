import assert from 'node:assert/strict';
import path from 'node:path';
import { isLight } from '../../../src/editor/weight';
import { Cancelled, Pool } from '../../../src/worker/pool';
import { nodeThreads } from '../../../src/worker/spawnNode';

const WORKER = path.resolve('dist/worker.js');
const call = (text, step) => ({
  task: 'document',
  request: { text, steps: [step] },
  argument: { isForDisplay: false },
});
const RUNAWAY = call(`${'a'.repeat(80)}!`, { op: 'filter', pattern: '^(a+)+$' });

describe('the worker pool', () => {
  let pool;
  afterEach(() => pool.dispose());

  it('stops a runaway pattern, while another call goes on', async () => {
    pool = new Pool(nodeThreads(WORKER));
    const cancellation = new AbortController();
    let runaway;
    await new Promise((resolve) => {
      runaway = pool.call(RUNAWAY, {
        signal: cancellation.signal,
        onStage: (stage) => stage === 'Filter' && resolve(),
      });
    });
    const other = pool.call(call('b\na', { op: 'sort' }), { signal: new AbortController().signal });
    cancellation.abort();
    await assert.rejects(runaway, Cancelled);
    assert.equal((await other).text, 'a\nb');
  });

  it('brings an error back with its place', async () => {
    pool = new Pool(nodeThreads(WORKER));
    const broken = call('[\n1 2]', { op: 'sort', format: 'json' });
    await assert.rejects(pool.call(broken, { signal: new AbortController().signal }), {
      name: 'CollateError',
      details: { place: { line: 2, column: 3 } },
    });
  });

  it('names the limit when a worker runs out of memory, and takes the next call', async () => {
    pool = new Pool(nodeThreads(WORKER, 48));
    const { signal } = new AbortController();
    await assert.rejects(
      pool.call(call(`[${'[[],[]],'.repeat(500_000)}1]`, { op: 'flatten' }), { signal }),
      /more memory than the limit of 48 MB/,
    );
    assert.equal((await pool.call(call('b\na', { op: 'sort' }), { signal })).text, 'a\nb');
  });
});

describe('work stays on the thread of the editor', () => {
  for (const [step, text, expected] of [
    [{ op: 'sort' }, 'small', true],
    [{ op: 'sort' }, 'x'.repeat(20_000), false],
    [{ op: 'sort', by: [{ pattern: 'a' }] }, 'small', false],
    [{ op: 'filter', where: 'matches(value, "a")' }, 'small', false],
    [{ op: 'union', with: [{ text: 'x'.repeat(20_000) }] }, 'small', false],
    [{ op: 'sort', items: 'indented' }, 'small', true],
    [{ op: 'sort', items: { start: 'a' } }, 'small', false],
    [{ op: 'union', with: [{ text: 'a', items: { start: 'a' } }] }, 'small', false],
    [{ op: 'combinations' }, 'small', false],
  ]) {
    it(`${expected ? 'for' : 'not for'} ${JSON.stringify(step).slice(0, 50)} on ${text.length} characters`, () => {
      assert.equal(isLight({ text, steps: [step] }, undefined), expected);
    });
  }

  it('not for a request whose items start at a pattern', () => {
    assert.equal(isLight({ text: 'small', steps: [{ op: 'sort' }], items: { start: 'a' } }, undefined), false);
  });
});
