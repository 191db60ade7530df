import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { prepare, run, type Request } from '../../src/core';

/** Comments are searched for part by part, so these files are far longer than one part. */
const LANGUAGES = [
  { fileName: 'a.ts', open: 'interface A {', member: (name: string) => `  ${name}: 'é😀'; /* b: 1; */` },
  { fileName: 'a.css', open: 'a {', member: (name: string) => `  ${name}: 'é😀'; /* b: 1; */` },
];

async function sorted(fileName: string, marked: string): Promise<string> {
  const cursor = marked.indexOf('§');
  const text = marked.replace('§', '');
  const request: Request = { text, fileName, selections: [[cursor, cursor]], steps: [{ op: 'sort' }] };
  await prepare(request, (name) => readFile(`dist/grammars/${name}`));
  return run(request).text;
}

describe('comments in a long file', () => {
  for (const { fileName, open, member } of LANGUAGES)
    for (const count of [3, 600])
      it(`move with their ${count} members in ${fileName}`, async () => {
        const names = Array.from({ length: count }, (_, at) => `n${1000 + at}`);
        const above = (name: string) => `  /* About ${name}.${name === 'n1001' ? '\n  x: y;'.repeat(1000) : ''} */\n`;
        const others = `${open}\n${member('other')}\n}\n`.repeat(300);
        const file = (order: string[], cursor = '') =>
          `\uFEFF${others}${open}${cursor}\n${order.map((name) => `${above(name)}${member(name)}\n`).join('')}}\n${others}`;
        assert.equal(await sorted(fileName, file(names.toReversed(), '§')), file(names));
      });
});
