import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { findOnPath } from '../../scripts/project.mjs';
import { CLI, project } from './helpers.mjs';

describe('the input and output of the command line', () => {
  const many = Array.from({ length: 300_000 }, (_, at) => `line ${at}\n`);
  const here = project({ 'many.txt': many.join(''), 'b.txt': 'b\n', 'huge.txt': '' });

  for (const [what, args, input, expected] of [
    ['lines', 'sort', 'b\r\na\r\n', 'a\r\nb\r\n'],
    ['lines with a stray zero byte', 'sort', 'bb\0\na\n', 'a\nbb\0\n'],
    ['nothing', 'sort -', '', ''],
    ['a table whose column is named', 'sort --by n', 'a,n\nx,10\ny,9\n', 'a,n\ny,9\nx,10\n'],
    ['a JSON array', 'sort', '[2, 1]', '[1, 2]'],
    ['a JSON object', 'sort', '{\n  "b": 1,\n  "a": 2\n}\n', '{\n  "a": 2,\n  "b": 1\n}\n'],
    ['an object on one line', 'sort', '{"b":1,"a":2}', '{"a":2,"b":1}'],
    ['JSON Lines', 'convert --to csv', '{"a":1}\n{"a":2}\n', 'a\n1\n2\n'],
    ['one record of JSON Lines', 'pluck --field a', '{"a":1,"b":2}\n', '1\n'],
    ['a named format', 'sort --stdin-name x.yaml', 'b:\n  - 1\na: 2\n', 'a: 2\nb:\n  - 1\n'],
    ['the other list', 'union --with - b.txt', 'a\n', 'b\na\n'],
  ]) {
    it(`reads ${what} from standard input`, () => assert.equal(here.output(args, { input }), expected));
  }

  it('does not sort JSON that was cut short as lines', () => {
    here.refuses('sort', /standard input: Line \d/, { input: '[\n  2,\n  1' });
  });

  it('notes that what may be a table was read as lines', () => {
    const { stdout, stderr } = here.run('reverse', { input: 'a,n\nx,1\ny,2\n' });
    assert.equal(stdout, 'y,2\nx,1\na,n\n');
    assert.match(stderr, /^note: .*--format csv/);
  });

  it('prints all of a large result', () => assert.equal(here.output('reverse many.txt'), many.toReversed().join('')));

  it('ends quietly when the reader closes the pipe', async () => {
    const child = spawn(process.execPath, [CLI, 'reverse', here.at('many.txt')]);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    const [status] = await once(child, 'close');
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('refuses a file that is too large', () => {
    truncateSync(here.at('huge.txt'), 600_000_000);
    here.refuses('sort huge.txt', /larger than the limit of 500 MB/);
  });

  it('prints in the encoding of the source', () => {
    const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    assert.deepEqual(here.run('count', { input: wide('é\n') }).bytes, wide('é\t1\n'));
    const legacy = Buffer.from('é\na\n', 'latin1');
    assert.deepEqual(here.run('sort --encoding windows1252', { input: legacy }).bytes, Buffer.from('a\né\n', 'latin1'));
    here.refuses('sort', /Line 1 .* not valid UTF-8\. Set --encoding/, { input: legacy });
    assert.equal(here.output('convert --format csv --header --to jsonl', { input: '\ufeffa\n1\n' }), '{"a":1}\n');
  });

  it('escapes control characters in messages', () => {
    here.refuses('sort --format csv --by x', /a‹U\+001B›\[2J/, { input: 'a\x1b[2J,b\n1,2\n' });
  });

  // `script` gives a program a terminal. Its arguments are those of Linux.
  (process.platform === 'linux' && findOnPath('script') ? describe : describe.skip)('on a terminal', () => {
    function onTerminal(args) {
      const command = `"${process.execPath}" "${CLI}" ${args}`;
      const env = { ...process.env, TERM: 'xterm' };
      return spawnSync('script', ['-qec', command, '/dev/null'], { cwd: here.folder, encoding: 'utf8', env }).stdout;
    }

    it('shows progress during long work, and erases it', () => {
      here.write('slow.yaml', `# collate: sort by={"pattern":"^(a+)+$"}\n- ${'a'.repeat(60)}!\n- b\n`);
      const shown = onTerminal('check --time-limit 3 slow.yaml');
      assert.match(shown, /Checking slow\.yaml… \d\.\d s\r/);
      assert.ok(shown.includes('\x1b[2Kslow.yaml:1: '), shown);
    });

    it('escapes the control characters of a result', () => {
      here.write('escape.txt', 'a\tb\x1b[2J\n');
      assert.match(onTerminal('sort escape.txt'), /a\tb‹U\+001B›\[2J\r\n/);
    });

    it('does not wait for typing unless asked', () => assert.match(onTerminal('sort'), /Name a file/));
  });
});
