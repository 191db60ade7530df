import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { itOnPosix, project } from './helpers.mjs';

const marked = (...items) => `# collate: sort\n${items.map((item) => `- ${item}\n`).join('')}`;
const [ORDERED, DISORDERED] = [marked('a', 'b'), marked('b', 'a')];

/** The exit status, and the `file:line` of each problem. */
function checked(here, args = 'check', options) {
  const { status, stdout } = here.run(args, options);
  return [status, ...Array.from(stdout.matchAll(/^(.*?:\d+): \S/gm), ([, place]) => place.replaceAll('\\', '/'))];
}

describe('collate check', () => {
  it('is silent if all is in order', () => {
    const { status, stdout, stderr } = project({ 'a.yaml': ORDERED, 'b.txt': 'b\na\n' }).run('check');
    assert.deepEqual([status, stdout, stderr], [0, '', '']);
  });

  it('warns where a fix may change what the code means', () => {
    const { status, stderr } = project({ 'a.ts': '// collate: sort\nenum E { B, A }\n' }).run('check --fix');
    assert.equal(status, 0);
    assert.match(stderr, /warning: a\.ts: The value of "A"/);
  });

  it('reports each list that is out of order, and fixes it with --fix', () => {
    const here = project({
      'a.yaml': 'x:\r\n  # collate: sort\r\n  - b\r\n  - a\r\ny:\r\n  # collate: unique\r\n  - a\r\n  - a\r\n',
      'in/b.ts': '// collate: sort\ninterface A {\n  b: 1;\n  a: 2;\n}\n',
      'in/c.txt': 'z\n# keep-sorted start\nb\na\n# keep-sorted end\n',
    });
    const [status, ...places] = checked(here, 'check . in in/b.ts');
    assert.deepEqual([status, ...places.slice(0, 3)], [1, 'a.yaml:2', 'a.yaml:6', 'in/b.ts:1']);
    assert.match(places.slice(3).join(), /^in\/c\.txt:\d$/);
    assert.deepEqual(checked(here, 'check --fix'), [0]);
    assert.equal(here.read('in/b.ts'), '// collate: sort\ninterface A {\n  a: 2;\n  b: 1;\n}\n');
    assert.equal(here.read('in/c.txt'), 'z\n# keep-sorted start\na\nb\n# keep-sorted end\n');
    assert.deepEqual(checked(here), [0]);
  });

  it('goes on after a bad marker, a missing path and a file that cannot be decoded', () => {
    const here = project({
      'a.yaml': '# collate: srot\n- a\n',
      'b.yaml': Buffer.from(marked('é', 'a'), 'latin1'),
      'c.yaml': DISORDERED,
      'unmarked.txt': Buffer.from('é', 'latin1'),
    });
    assert.deepEqual(checked(here, 'check missing .'), [2, 'a.yaml:1', 'c.yaml:1']);
    assert.match(
      here.run('check missing .').stderr,
      /^error: Cannot read missing\..*\nerror: Cannot read b\.yaml\..*\n$/,
    );
    assert.deepEqual(checked(here, 'check --fix --encoding latin1'), [2, 'a.yaml:1']);
    assert.deepEqual(readFileSync(here.at('b.yaml')), Buffer.from(marked('a', 'é'), 'latin1'));
  });

  it('finds a marker in UTF-16, and wherever it is in a long file', () => {
    const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const here = project({ 'a.yaml': wide(DISORDERED), 'b.yaml': `#${'x'.repeat(65_528)}\n${DISORDERED}` });
    assert.deepEqual(checked(here), [1, 'a.yaml:1', 'b.yaml:2']);
    here.output('check --fix');
    assert.deepEqual(readFileSync(here.at('a.yaml')), wide(ORDERED));
  });

  it('stops a pattern that takes too long, at its marker', () => {
    const slow = `x:\n  # collate: sort\n  - b\n  - a\ny:\n  # collate: sort by={"pattern":"^(a+)+$"}\n  - ${'a'.repeat(60)}!\n  - b\n`;
    const here = project({ 'a.yaml': slow, 'b.yaml': DISORDERED });
    const { status, stdout } = here.run('check --fix --time-limit 2');
    assert.match(stdout, /^a\.yaml:6: .*--time-limit\.\n$/);
    assert.deepEqual([status, here.read('a.yaml'), here.read('b.yaml')], [2, slow, ORDERED]);
  });

  it("takes a marker's recipe from the settings", () => {
    const recipes = [{ name: 'Down', steps: [{ op: 'sort', order: 'desc' }] }];
    const here = project({
      '.vscode/settings.json': JSON.stringify({ 'collate.recipes': recipes }),
      'in/a.yaml': '# collate: recipe "Down"\n- a\n- b\n',
    });
    here.output('check --fix', { cwd: 'in' });
    assert.equal(here.read('in/a.yaml'), '# collate: recipe "Down"\n- b\n- a\n');
  });

  describe('in a repository', () => {
    const names = [
      'a',
      'Gen',
      'gen',
      'local',
      '.git/a',
      'out/a',
      'in/a',
      'in/gen',
      'in/own',
      'in/deep/gen',
      'in/out/a',
    ];
    const here = project({
      '.gitignore': 'repo\n',
      'repo/.git/info/exclude': 'local.yaml\n',
      'repo/.gitignore': 'gen.yaml\r\nout/\r\n',
      'repo/in/.gitignore': '/own.yaml\n!deep/gen.yaml\n!out/\n',
      'repo/binary.yaml': `${DISORDERED}\0\0\0`,
      ...Object.fromEntries(names.map((name) => [`repo/${name.replace('Gen', 'up/Gen')}.yaml`, DISORDERED])),
    });
    const places = (...files) => [1, ...files.map((file) => `${file}.yaml:1`)];

    it('skips what git ignores, and binary files', () => {
      const expected = places('a', 'in/a', 'in/deep/gen', 'in/out/a', 'up/Gen');
      assert.deepEqual(checked(here, 'check', { cwd: 'repo' }), expected);
    });

    it('honours the folders above', () => {
      assert.deepEqual(checked(here, 'check', { cwd: 'repo/in' }), places('a', 'deep/gen', 'out/a'));
    });

    it('checks what is named, even if git ignores it', () => {
      assert.deepEqual(checked(here, 'check gen.yaml out', { cwd: 'repo' }), places('gen', 'out/a'));
    });
  });

  itOnPosix('follows only the links that are named', () => {
    const here = project({ 'in/a.yaml': ORDERED, 'outside.yaml': DISORDERED });
    symlinkSync('.', here.at('in/loop'));
    symlinkSync('../outside.yaml', here.at('in/link.yaml'));
    assert.deepEqual(checked(here, 'check in'), [0]);
    here.output('check --fix in/link.yaml');
    assert.equal(here.read('outside.yaml'), ORDERED);
  });

  itOnPosix('escapes control characters', () => {
    const { stdout } = project({ 'a\n\x1b.yaml': '# collate: x\x1b[2J\n- a\n' }).run('check');
    assert.match(stdout, /^a‹U\+000A›‹U\+001B›\.yaml:1: \P{Cc}+\n$/u);
  });
});
