import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { apply, refuses } from './helpers';

const HEAP_MEGABYTES = 256;
const nested = (open, close, depth = 100_000) => `'${open}'.repeat(${depth}) + '${close}'.repeat(${depth})`;

/** The message with which a request is refused, in a process with little memory. Each text is built there. */
function refusalOf(fileName, text, step) {
  const request = `{ fileName: '${fileName}', text: ${text}, steps: [${JSON.stringify(step)}] }`;
  const script = `try { require('./dist/core.js').run(${request}) } catch ({ name, message }) { console.log(name, message) }`;
  return execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, '--eval', script], {
    encoding: 'utf8',
  });
}

describe(`with ${HEAP_MEGABYTES} MB of heap, a limit is named`, () => {
  for (const [name, fileName, text, step, limit] of [
    ['for the depth of JSON', 'a.json', `'[1,' + ${nested('[', ']')} + ']'`, { op: 'unique' }, '500 levels'],
    ['for the depth of a conversion', 'a.json', nested('[', ']'), { op: 'convert', to: 'yaml' }, '500 levels'],
    ['for the depth of YAML', 'a.yaml', nested('[', ']', 20_000), { op: 'sort' }, '500 levels'],
    ['for the depth of code', 'a.ts', nested('[', ']'), { op: 'sort' }, '500 levels'],
    ['for the size of YAML', 'a.yaml', `'- a\\n'.repeat(5_000_001)`, { op: 'sort' }, '20,000,000 characters'],
    ['for the size of Markdown', 'a.md', `'- a\\n'.repeat(5_000_001)`, { op: 'sort' }, '20,000,000 characters'],
    ['for the values of YAML', 'a.yaml', `'- a\\n'.repeat(3_000_001)`, { op: 'sort' }, '3,000,000 values'],
    ['for the full YAML parser', 'a.yaml', `'- &x a\\n'.repeat(500_001)`, { op: 'sort' }, '3,000,000 tokens'],
    [
      'for one long YAML entry',
      'a.yaml',
      `'- [\\n ' + '1,'.repeat(1_500_000) + ']'`,
      { op: 'sort' },
      '3,000,000 tokens',
    ],
    ['for the number of items', 'a.txt', `'\\n'.repeat(50_000_001)`, { op: 'sort' }, '50,000,000'],
    [
      'for the size of a result',
      'a.json',
      `JSON.stringify(Array(9).fill([...Array(10).keys()]))`,
      { op: 'combinations' },
      '5,000,000',
    ],
    [
      'for the cells of long arrays',
      'a.json',
      `'[[' + '1,'.repeat(10_000_000) + '1], [2]]'`,
      { op: 'zip' },
      '20,000,000',
    ],
    [
      'for the length of a result',
      'a.txt',
      `'x'.repeat(1_000_000)`,
      { op: 'pick', indexes: Array(501).fill(0) },
      '500,000,000 characters',
    ],
    ['for the length of an expression', 'a.txt', `'1'`, { op: 'filter', where: '('.repeat(2001) }, '2,000 characters'],
  ]) {
    it(name, () => assert.match(refusalOf(fileName, text, step), new RegExp(`^CollateError .*limit.*${limit}`)));
  }
});

describe('a file of settings or a Dockerfile that is too large', () => {
  it('is refused with its limit', () => {
    refuses(() => apply('.env', `«»${'a=1\n'.repeat(1_000_001)}`, 'sort'), /limit .* 1,000,000 lines/);
    refuses(
      () => apply('Dockerfile', `RUN apk add «»${'b a '.repeat(500_000)}`, 'sort'),
      /limit .* 2,000,000 characters/,
    );
  });
});

describe('a selection of plain text that is too large to read as code', () => {
  const long = 'x'.repeat(20_000_000);

  it('is refused if it is one list in brackets', () => {
    refuses(() => apply('a.txt', `«(\n'${long}',\n'a'\n)»`, 'reverse'), /limit for code is 20,000,000 characters/);
  });

  it('is lines if it only starts and ends with brackets', () => {
    assert.ok(apply('a.txt', `«(2) ${long}\n(1) (a)»`, 'reverse') === `(1) (a)\n(2) ${long}`);
  });
});
