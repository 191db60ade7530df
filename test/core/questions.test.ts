import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { apply } from './helpers';

function blocksOf(section) {
  return Array.from(section.matchAll(/^```(\w+)\n([^]*?)\n```$/gm), ([, language, text]) => ({ language, text }));
}

const page = readFileSync(path.join(__dirname, '../../docs/questions.md'), 'utf8').replaceAll('\r\n', '\n');

for (const part of ['About a table', 'About nested data']) {
  describe(`the everyday questions ${part.toLowerCase()}`, () => {
    const [introduction, ...sections] = page
      .split(/^## /m)
      .find((one) => one.startsWith(part))
      .split(/^### /m);

    it('has ten questions', () => assert.equal(sections.length, 10));

    for (const section of sections) {
      it(section.split('\n')[0], () => {
        // The block of the introduction is the input, unless the question has three blocks of its own.
        const [input, steps, result] = [...blocksOf(introduction), ...blocksOf(section)].slice(-3);
        const actual = apply(`input.${input.language}`, input.text, ...JSON.parse(steps.text));
        if (result.language === 'json') assert.deepEqual(JSON.parse(actual), JSON.parse(result.text));
        else assert.equal(actual, result.text);
      });
    }
  });
}
