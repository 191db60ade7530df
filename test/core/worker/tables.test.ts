import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { TableHandle } from '../../../src/editor/tableHandle';
import { Cancelled, Pool } from '../../../src/worker/pool';
import { ReservedThread } from '../../../src/worker/reservedThread';
import { nodeThreads } from '../../../src/worker/spawnNode';
import { TableLink } from '../../../src/worker/tableLink';

const CSV = 'k,n\nb,2\na,1\n';
const SORT = { op: 'sort', by: 'k' };
const never = new AbortController().signal;

async function openOn(worker, steps, { text = CSV, fileName = 'a.csv', signal = never, link = new TableLink() } = {}) {
  const call = { task: 'table', request: { text, fileName, steps }, argument: { table: link.table, indexBase: 0 } };
  return new TableHandle(link, steps, await worker.call(call, { signal, onThread: link.settleOn }));
}

const keysOf = async (table) => (await table.rows(0, 9)).map(({ cells, title }) => title ?? cells[0].text).join('');

describe('a table in a worker', () => {
  let pool;
  let threads;

  beforeEach(() => {
    threads = [];
    pool = new Pool((listener) => {
      const thread = nodeThreads(path.resolve('dist/worker.js'))(listener);
      const texts = [];
      threads.push({ ...thread, texts });
      const send = (message) => {
        if (message.request) texts.push(message.request.text);
        thread.send(message);
      };
      return { ...thread, send };
    });
  });
  afterEach(() => pool.dispose());

  it('answers each question, also after one that fails, and keeps its worker until it is disposed', async () => {
    const group = { op: 'group', by: 'k' };
    const table = await openOn(pool, [group]);
    const [keys, refusal, origin] = await Promise.allSettled([keysOf(table), table.choices(7), table.originOf(1)]);
    assert.deepEqual(
      [keys.value, refusal.reason.name, origin.value],
      ['bbaa', 'CollateError', { range: { start: 4, end: 7 } }],
    );
    assert.equal((await table.stepsAfter({ column: 1, action: 'sort' }))[1], group);
    await table.fold(0);
    assert.deepEqual([table.overview.rowCount, pool.busy.size], [3, 1]);
    const member = [...pool.busy][0];
    table.dispose();
    assert.equal(pool.busy.size, 0);
    await assert.rejects(table.rows(0, 1), /has been closed/);
    await assert.rejects(member.ask({ table: table.link.table, method: 'rows', args: [0, 1] }), /has been closed/);
  });

  it("shares a prompt's thread and its text with the next table, and outlives the prompt", async () => {
    const thread = new ReservedThread(pool, 60_000);
    const first = await openOn(thread, []);
    const [second, keys] = await Promise.all([openOn(thread, [SORT]), keysOf(first)]);
    first.dispose();
    thread.release();
    assert.deepEqual([keys, await keysOf(second), pool.busy.size], ['ba', 'ab', 1]);
    second.dispose();
    assert.deepEqual([threads.map(({ texts }) => texts), pool.busy.size], [[[CSV, '']], 0]);
  });

  it('is not kept if its opening is cancelled', async () => {
    const thread = new ReservedThread(pool, 60_000);
    const [cancellation, link] = [new AbortController(), new TableLink()];
    const opening = openOn(thread, [SORT], { signal: cancellation.signal, link });
    cancellation.abort();
    await assert.rejects(opening, Cancelled);
    link.close();
    await thread.running;
    await assert.rejects(thread.member.ask({ table: link.table, method: 'rows', args: [0, 1] }), /has been closed/);
    thread.release();
    assert.equal(pool.busy.size, 0);
  });

  it('says that it is gone when its worker has died', async () => {
    const table = await openOn(pool, []);
    await threads[0].stop();
    await assert.rejects(table.rows(0, 1), /^CollateError: The table is gone, because its worker ended/);
    table.dispose();
    assert.deepEqual([pool.busy.size, await keysOf(await openOn(pool, [SORT]))], [0, 'ab']);
  });

  it('stops a worker that is stuck on a row when it is disposed', async () => {
    const texts = Array.from({ length: 100_000 }, (_, at) => (at === 50_001 ? `${'a'.repeat(80)}!` : 'b'));
    const step = { op: 'set', expr: 'matches(value, "^(a+)+$")' };
    const table = await openOn(pool, [step], { text: JSON.stringify(texts), fileName: 'a.json' });
    const stuck = table.rows(50_001, 1);
    table.dispose();
    await assert.rejects(stuck, /The table is gone, because its worker was stopped/);
    assert.equal(await keysOf(await openOn(pool, [SORT])), 'ab');
  });

  it("lives in the web worker's bundle too", async () => {
    const webPool = new Pool((listener) => {
      const scope = vm.createContext({
        TextDecoder,
        TextEncoder,
        postMessage: (reply) => listener.onReply(structuredClone(reply)),
      });
      vm.runInContext(readFileSync('dist/web-worker.js', 'utf8'), scope);
      return { send: (data) => scope.onmessage({ data }), stop: () => Promise.resolve() };
    });
    const table = await openOn(webPool, [SORT]);
    assert.equal(await keysOf(table), 'ab');
    table.dispose();
    webPool.dispose();
  });
});
