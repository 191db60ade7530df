import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, linkSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { CLI, itOnPosix, project } from './helpers.mjs';

const itOnLinux = process.platform === 'linux' ? it : it.skip;

const UNSORTED = '# collate: sort\nk:\n- b\n- a\n';
const SORTED = '# collate: sort\nk:\n- a\n- b\n';
const WRITES = ['sort --cursor 3 --write a.yaml', 'check --fix'];

/** Runs a script of the shell, in which `collate` is the command line. */
function shell(here, script) {
  const args = ['-c', `collate() { "$0" "$CLI" "$@"; }; ${script}`, process.execPath];
  return spawnSync('sh', args, { cwd: here.folder, env: { ...process.env, CLI }, encoding: 'utf8' });
}

/** Runs the command line after some code that has `fs`, `fail(code)` and `handle`, the prototype of open files. */
function runWithFault(here, args, fault) {
  const preload = project({
    'fault.mjs': `
      import fs from 'node:fs/promises';
      const fail = (code) => Promise.reject(Object.assign(new Error('raw'), { code }));
      const opened = await fs.open(process.execPath);
      const handle = Object.getPrototypeOf(opened);
      await opened.close();
      ${fault}`,
  });
  const command = [
    '--import',
    './fault.mjs',
    CLI,
    ...args.split(' ').map((word) => word.replace(/^a\./, here.at('a.'))),
  ];
  return spawnSync(process.execPath, command, { cwd: preload.folder, encoding: 'utf8' });
}

describe('output that is cut short', () => {
  itOnPosix('is an error at the limit of a file', () => {
    const { status, stderr } = shell(
      project({ 'a.txt': 'b\na\n'.repeat(5000) }),
      'ulimit -f 1; collate sort a.txt > out',
    );
    assert.match(stderr, /Cannot write the result\. The file would be larger/);
    assert.equal(status, 2);
  });

  for (const args of ['sort a.yaml', 'check', '--help']) {
    itOnLinux(`is an error on a full disk, for ${args}`, () => {
      const { status, stderr } = shell(project({ 'a.yaml': UNSORTED }), `collate ${args} > /dev/full`);
      assert.match(stderr, /The disk is full/);
      assert.equal(status, 2);
    });
  }
});

describe('one stream as two lists', () => {
  for (const args of ['- /dev/stdin', '/dev/stdin', '/dev/fd/0 -', 'link -', 'link /dev/stdin', '/dev/fd/3 3<&0']) {
    itOnPosix(`is refused in --with ${args}`, () => {
      const here = project();
      symlinkSync('/dev/stdin', here.at('link'));
      const { status, stdout, stderr } = shell(here, `echo a | collate difference --with ${args}`);
      assert.match(stderr, /only one of the lists|read only once/);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }

  itOnPosix('is not mistaken for two pipes, or for a file that is also standard input', () => {
    const here = project({ 'a.txt': 'a\n' });
    assert.equal(shell(here, 'echo a | (echo b | collate union --with /dev/fd/3) 3<&0').stdout, 'b\na\n');
    assert.equal(shell(here, 'collate intersect --with - a.txt < a.txt').stdout, 'a\n');
  });
});

describe('overwriting a file', () => {
  for (const args of WRITES) {
    it(`keeps its owner and its hard links, with ${args}`, () => {
      const here = project({ 'a.yaml': UNSORTED });
      const elsewhere = project();
      linkSync(here.at('a.yaml'), elsewhere.at('link'));
      if (process.geteuid?.() === 0) chownSync(here.at('a.yaml'), 1234, 5678);
      const identity = () => ['ino', 'uid', 'gid', 'mode'].map((name) => statSync(here.at('a.yaml'))[name]);
      const before = identity();
      here.output(args);
      assert.deepEqual([identity(), elsewhere.read('link'), readdirSync(here.folder)], [before, SORTED, ['a.yaml']]);
    });

    itOnLinux(`keeps its ACL and its extended attributes, with ${args}`, () => {
      const here = project({ 'a.yaml': UNSORTED });
      const python = (code) => execFileSync('python3', ['-c', `import os, struct\n${code}`], { cwd: here.folder });
      // Each entry is a tag, the rights and an id. The owner and one named user may write; the group and others may not read.
      python(`entries = [(1, 6, -1), (2, 6, os.getuid()), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
os.setxattr('a.yaml', 'system.posix_acl_access', struct.pack('<I', 2) + b''.join(struct.pack('<HHi', *e) for e in entries))
os.setxattr('a.yaml', 'user.origin', b'here')`);
      const attributes = () => String(python(`print([(n, os.getxattr('a.yaml', n)) for n in os.listxattr('a.yaml')])`));
      const before = attributes();
      assert.match(before, /posix_acl_access/);
      here.output(args);
      assert.deepEqual([attributes(), here.read('a.yaml')], [before, SORTED]);
    });
  }

  itOnPosix('puts the old text back if only the new is too large', () => {
    const here = project({ 'a.txt': 'b\na\n', 'more.txt': 'c\n'.repeat(5000) });
    const { status, stderr } = shell(here, 'ulimit -f 1; collate insert --at 0 --with more.txt --write a.txt');
    assert.match(stderr, /would be larger/);
    assert.deepEqual([status, here.read('a.txt'), readdirSync(here.folder)], [2, 'b\na\n', ['a.txt', 'more.txt']]);
  });

  for (const [event, fault] of [
    ['is killed', `handle.truncate = () => process.kill(process.pid, 'SIGKILL');`],
    ['cannot put the old text back', `handle.truncate = () => fail('EIO');`],
  ]) {
    it(`leaves a backup that later runs point to and never change, if it ${event}`, () => {
      const here = project({ 'a.yaml': `${UNSORTED}- a\n` });
      assert.notEqual(runWithFault(here, 'unique --cursor 3 --write a.yaml', fault).status, 0);
      here.write('a.yaml', '# collate: sort\n- a');
      utimesSync(here.at('a.yaml.collate-backup'), 0, 0);
      for (const args of [...WRITES, 'check']) here.refuses(args, /may be damaged.*a\.yaml\.collate-backup/);
      assert.equal(here.read('a.yaml.collate-backup'), `${UNSORTED}- a\n`);
    });
  }

  itOnPosix('finishes before it obeys a signal to stop', () => {
    const here = project({ 'a.yaml': UNSORTED });
    const fault = `const { write } = handle;
      handle.write = function (...args) { process.kill(process.pid, 'SIGINT'); return write.apply(this, args); };`;
    assert.equal(runWithFault(here, WRITES[0], fault).signal, 'SIGINT');
    assert.deepEqual([here.read('a.yaml'), readdirSync(here.folder)], [SORTED, ['a.yaml']]);
  });

  it('tries a refused rename again', () => {
    const here = project({ 'a.yaml': UNSORTED });
    const fault = `const { rename } = fs, codes = ['EPERM', 'EBUSY', 'EACCES'];
      fs.rename = (...args) => (codes.length > 0 ? fail(codes.pop()) : rename(...args));
      process.on('exit', () => console.log(codes.length));`;
    const { status, stdout } = runWithFault(here, WRITES[0], fault);
    assert.deepEqual([status, stdout, here.read('a.yaml')], [0, '0\n', SORTED]);
  });

  for (const [code, words] of [
    ['EPERM', /does not permit/],
    ['EBUSY', /Another program/],
    ['EROFS', /read-only/],
  ]) {
    it(`puts a lasting ${code} into words, and leaves nothing behind`, () => {
      const here = project({ 'a.yaml': UNSORTED });
      const { status, stderr } = runWithFault(here, WRITES[0], `fs.rename = () => fail('${code}');`);
      assert.match(stderr, words);
      assert.deepEqual([status, here.read('a.yaml'), readdirSync(here.folder)], [2, UNSORTED, ['a.yaml']]);
    });
  }

  it('clears its own stale files, and no others', () => {
    const [stale, fresh] = [randomUUID(), randomUUID()].map((id) => `.collate-${id}.tmp`);
    const old = ['.collate-notes.tmp', 'gone.yaml.collate-backup'];
    const names = ['a.yaml', 'a.yaml.collate-backup', stale, fresh, ...old];
    const here = project(Object.fromEntries(names.map((name) => [name, name === old[0] ? '' : UNSORTED])));
    for (const name of [stale, ...old]) utimesSync(here.at(name), 0, 0);
    assert.equal(here.run('check --fix').stderr, 'Fixed a.yaml\n');
    assert.deepEqual(readdirSync(here.folder).sort(), ['a.yaml', fresh, ...old].sort());
  });

  it('works with the longest name', () => {
    const name = `${'a'.repeat(250)}.yaml`;
    const here = project({ [name]: UNSORTED });
    here.output(`sort --cursor 3 --write ${name}`);
    assert.equal(here.read(name), SORTED);
  });
});

describe('a file on which the grammar fails', () => {
  it('is an error, and the check still finds the list in the next', () => {
    const [list, name] = ['# collate: sort\nx = [2, 1]\n', 'A'.repeat(300)];
    const { status, stdout, stderr } = project({ 'a.rb': `${list}y = <<${name}\n${name}\n`, 'b.rb': list }).run(
      'check',
    );
    assert.match(stdout + stderr, /a\.rb.*grammar of this language failed/);
    assert.match(stdout, /^b\.rb:1: .*out of order/m);
    assert.equal(status, 2);
  });
});
