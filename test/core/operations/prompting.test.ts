// What the editor's prompts take from the core, so that they need not cut up its sentences.
import assert from 'node:assert/strict';
import { findOperation, operations, readingOptions } from '../../../src/core/catalogue';
import { apply } from '../helpers';

describe('texts for prompts', () => {
  it('every option has a summary of one sentence, with which its help starts', () => {
    for (const options of [readingOptions, ...operations.map((operation) => operation.options)]) {
      for (const { summary, help } of Object.values(options)) {
        assert.doesNotMatch(summary, /\. /);
        assert.ok(help.startsWith(summary), help);
      }
    }
  });

  it('no short title has an explanation or dots', () => {
    for (const { shortTitle } of operations) assert.doesNotMatch(shortTitle, /[:(…]/);
  });

  for (const [option, text, step] of [
    ['dateOrder', 'd\n01/02/2024\n02/01/2024', { op: 'sort', by: 'd' }],
    ['dateOrder', 'd\n13/02/2024\n02/13/2024', { op: 'sort', by: 'd' }],
    ['duplicates', 'k,v\na,1\na,2', { op: 'keyBy', by: 'k' }],
    ['delimiter', 'a,b;c\nd,z;1\ne,y;2', { op: 'sort' }],
  ] as const) {
    it(`an error that ${option} resolves gives its cause apart from the advice`, () => {
      assert.throws(
        () => apply('a.csv', text, step),
        ({ message, details }) => details.option === option && message.startsWith(`${details.headline} Set ${option} `),
      );
    });
  }

  it('leaving out the key of first means no ranking, unless a sort option is set', () => {
    const { input } = findOperation('first').options.by;
    assert.ok(input.kind === 'key');
    assert.match(input.noKeyLabel({}), /^No ranking/);
    assert.equal(input.noKeyLabel({ order: 'desc' }), undefined);
  });
});
