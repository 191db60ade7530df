import assert from 'node:assert/strict';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { manifest } from '../../scripts/project.mjs';
import { project } from './helpers.mjs';

const { operations } = requireTypeScript('../../src/core/catalogue.ts', import.meta.url);

describe('the arguments of the command line', () => {
  const here = project({
    'a.csv': 'id,name,n\n007,b c,10\n7,a d,9\n',
    'a.txt': 'b\nB\n-1\n--by\n',
    'b.txt': 'b\nz\n',
    'c.txt': 'y\n',
    'a.json': '[{"a.b": 2, "t": [1], "x, y": 2}, {"a.b": 1, "t": [0], "x, y": 1}]',
    3: 'n\n2\n1\n',
    '-x': 'b\na\n',
  });
  const ascending = '[{"a.b": 1, "t": [0], "x, y": 1}, {"a.b": 2, "t": [1], "x, y": 2}]';

  for (const [args, expected] of [
    ['filter --contains 007 a.csv', 'id,name,n\n007,b c,10\n'],
    ['filter --contains --by a.txt', '--by\n'],
    ['filter --pattern ^[a-z] a.txt', 'b\n'],
    ['sort --by 3 a.csv', 'id,name,n\n7,a d,9\n007,b c,10\n'],
    ['sort --by id --by name a.csv', 'id,name,n\n7,a d,9\n007,b c,10\n'],
    ['sort --by {"field":"name","order":"desc"} a.csv', 'id,name,n\n007,b c,10\n7,a d,9\n'],
    ['sort --by ["a.b"] a.json', ascending],
    ['sort --by t[0] a.json', ascending],
    [['sort', '--by', 'x, y', 'a.json'], ascending],
    ['first --n 1 a.txt', 'b\n'],
    ['first -n 1 a.txt', 'b\n'],
    ['slice --start -2 a.txt', '-1\n--by\n'],
    ['pick --indexes -1,0 a.txt', '--by\nb\n'],
    ['pick --indexes [1] a.txt', 'B\n'],
    ['unique --ignoreCase a.txt', 'b\n-1\n--by\n'],
    ['unique a.txt --ignore-case', 'b\n-1\n--by\n'],
    ['unique --ignoreCase=false a.txt', 'b\nB\n-1\n--by\n'],
    ['first --n 1 --no-header a.csv', 'id,name,n\n'],
    ['first --n 1 --header false a.csv', 'id,name,n\n'],
    ['first --n 0 --header 2 a.csv', 'id,name,n\n007,b c,10\n'],
    ['sort --format csv --header 3', 'n\n1\n2\n'],
    ['sort -- -x', 'a\nb\n'],
    ['convert --to csv --separator \\t a.csv', 'id\tname\tn\n007\tb c\t10\n7\ta d\t9\n'],
    ['pluck --fields n,1 a.csv', 'n,id\n10,007\n9,7\n'],
    ['rename --names id=key --names {"n":"m"} a.csv', 'key,name,m\n007,b c,10\n7,a d,9\n'],
    ['summarize --field n --stats sum,max a.csv', 'sum,max\n19,10\n'],
    ['first --n 2 --pad 007 c.txt', 'y\n007\n'],
    ['union --with b.txt --with c.txt b.txt', 'b\nz\ny\n'],
    ['insert --with c.txt --at 1 b.txt', 'b\ny\nz\n'],
    ['sort-descending b.txt', 'z\nb\n'],
    ['removeMatching --contains b b.txt', 'z\n'],
    ['run --steps [{"op":"union","with":{"file":"c.txt"}},{"op":"sort"}] b.txt', 'b\ny\nz\n'],
  ]) {
    it(`reads ${[args].flat().join(' ')}`, () => assert.equal(here.output(args), expected));
  }

  for (const [args, message] of [
    ['srot a.txt', /unknown command.*\n.*sort/],
    ['sort --nope a.txt', /unknown option '--nope'/],
    ['sort a.txt b.txt', /too many arguments/],
    ['sort a.txt --by', /argument missing/],
    ['sort --order asc --order desc a.txt', /--order can be given only once/],
    ['first --n x a.txt', /n must be a whole number/],
    ['sort --by {x a.txt', /--by is not valid JSON/],
    ['rename --names id a.csv', /name=value/],
    ['run a.txt', /--steps/],
    ['run --steps {} a.txt', /must be an array/],
    ['sort --cursor 9 a.txt', /has 4 lines/],
    ['sort --cursor 1:9 a.txt', /has 1 character/],
    ['sort missing.txt', /Cannot read missing\.txt\. There is no such file/],
    ['union --with - -', /only one of the lists/],
    [[], /Usage: collate/],
  ]) {
    it(`refuses "${args}"`, () => here.refuses(args, message));
  }

  it('has a command for each operation, which gives the result of its example', function () {
    this.timeout(180_000);
    const withoutSpace = (text) => text.replace(/\s/g, '');
    for (const { id, example } of operations) {
      const args = Object.entries(example.options ?? {}).flatMap(([name, value]) =>
        (name === 'with' ? [value].flat() : [value]).map(
          (one) => `--${name}=${typeof one === 'string' ? one : JSON.stringify(one)}`,
        ),
      );
      const command = id === 'check' ? 'checkItems' : id;
      const printed = here.output([command, '--format', example.format, ...args], { input: example.text });
      assert.equal(withoutSpace(printed), withoutSpace(example.result), id);
    }
  });

  it('generates help from the definitions', () => {
    const help = here.output('join --help').replace(/\s+/g, ' ');
    for (const part of [
      '--with <file>',
      '--with-by <key>',
      '--ignore-case ',
      'inner, left, full',
      '--write',
      'Example',
    ])
      assert.ok(help.includes(part), part);
    const overview = here.output('--help');
    for (const { id } of operations) assert.match(overview, new RegExp(`^  ${id} `, 'm'));
    assert.equal(here.output('--version'), `${manifest.version}\n`);
  });
});
