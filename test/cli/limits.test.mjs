import assert from 'node:assert/strict';
import { project } from './helpers.mjs';

const RUNAWAY = ['--pattern', '^(a+)+$', '--time-limit', '1'];
const TRAP = `${'a'.repeat(60)}!\n`;
const STUCK = /A pattern was stuck for 1 s, so nothing was changed.*--time-limit/;
const numbers = (count, prefix = '') => Array.from({ length: count }, (_, at) => `${prefix}${count - at}\n`).join('');
const withNodeOptions = (options) => ({ env: { ...process.env, NODE_OPTIONS: options } });
const SMALL_HEAP = withNodeOptions('--max-old-space-size=64');

describe('the limits of the command line', function () {
  this.timeout(120_000);

  for (const [size, text] of [
    ['small', TRAP],
    ['large', numbers(300_000) + TRAP],
  ]) {
    it(`stops a runaway pattern in a ${size} file, which stays as it is`, () => {
      const here = project({ 'a.txt': text });
      here.refuses(['filter', ...RUNAWAY, '--write', 'a.txt'], STUCK);
      assert.ok(here.read('a.txt') === text);
    });
  }

  it('stops a runaway pattern in an expression', () => {
    const where = 'replacePattern(value, "^(a+)+$", "") == ""';
    project().refuses(['filter', '--where', where, '--time-limit', '1'], STUCK, { input: TRAP });
  });

  it('lets work with a quick pattern go on past the time limit', () => {
    const args = ['sort', '--by', '{"pattern":"\\\\d+"}', '--order', 'desc', '--time-limit', '0.5'];
    const input = numbers(600_000, 'n');
    assert.ok(project().output(args, { input }) === input);
  });

  it('reports a full heap', () => {
    const here = project({ 'a.txt': numbers(300_000, '- &a k: ') });
    here.refuses('sort --format yaml a.txt', /^error: a\.txt: .*more memory/, SMALL_HEAP);
  });

  it('reports a heap that a small input fills', () => {
    project({ 'a.txt': numbers(1500, 'some longer text of an item, number ') }).refuses(
      'combinations a.txt --with a.txt',
      /more memory/,
      SMALL_HEAP,
    );
  });

  it('refuses an input that the heap cannot hold', () => {
    project().refuses('reverse', /more memory/, { input: 'line\n'.repeat(20_000_000), ...SMALL_HEAP });
  });

  it('reports a full heap in check, and goes on to the next file', () => {
    const huge = `# collate: sort\n${numbers(200_000, '- &a k: ')}`;
    const here = project({ 'a.yaml': huge, 'b.py': '# collate: sort\nimport b\nimport a\n' });
    here.refuses('check --fix --time-limit 100', /^error: a\.yaml: .*more memory.*\nFixed b\.py\n$/, SMALL_HEAP);
    assert.equal(here.read('b.py'), '# collate: sort\nimport a\nimport b\n');
  });

  it('starts a thread only for heavy work', () => {
    const here = project({ 'spy.cjs': "process.on('worker', () => console.error('thread'));" });
    const spied = (input) => here.run('reverse', { input, ...withNodeOptions('--require ./spy.cjs') }).stderr;
    assert.deepEqual([spied('b\na\n'), spied(numbers(300_000))], ['', 'thread\n']);
  });
});
