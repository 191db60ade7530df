import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { apply } from './helpers';

function blocksOf(section) {
  return Array.from(section.matchAll(/^```(\w+)\n([^]*?)\n```$/gm), ([, language, text]) => ({ language, text }));
}

describe('the page of everyday questions', () => {
  const page = readFileSync(path.join(__dirname, '../../docs/questions.md'), 'utf8').replaceAll('\r\n', '\n');
  const [introduction, ...sections] = page.split(/^## /m);

  it('has ten questions', () => assert.equal(sections.length, 10));

  for (const section of sections) {
    it(section.split('\n')[0], () => {
      // The table of the introduction is the input, unless the question has three blocks of its own.
      const [input, steps, result] = [...blocksOf(introduction), ...blocksOf(section)].slice(-3);
      const actual = apply(`input.${input.language}`, input.text, ...JSON.parse(steps.text));
      if (result.language === 'json') assert.deepEqual(JSON.parse(actual), JSON.parse(result.text));
      else assert.equal(actual, result.text);
    });
  }
});
