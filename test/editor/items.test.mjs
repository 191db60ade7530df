import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { activeText, closeAll, execute, open, write } from './helpers.mjs';

describe('items of several lines', () => {
  afterEach(closeAll);

  it('are named in arguments, for another list too', async () => {
    const other = await write('other.txt', Buffer.from('b\n2\n\nc\n3\n'));
    await open('a.txt', 'a\n1\n\nb\n2\n');
    await execute('intersect', {
      items: 'paragraph',
      with: { file: other.fsPath, items: 'paragraph' },
      output: 'replace',
    });
    assert.equal(activeText(), 'b\n2\n');
  });

  for (const [reading, text, expected] of [
    [{ items: { start: '^\\d' } }, 'log\n2 b\n at x\n1 a\n', 'log\n1 a\n2 b\n at x\n'],
    [{ eachGroup: true }, '# x\nd\nc\n\nb\na\n', '# x\nc\nd\n\na\nb\n'],
  ]) {
    it(`are read by Run on File with ${JSON.stringify(reading)}`, async () => {
      const file = await write('a.txt', Buffer.from(text));
      await execute('runOnFile', { file: file.fsPath, steps: [{ op: 'sort' }], ...reading });
      assert.equal(readFileSync(path.join(path.dirname(file.fsPath), 'a.txt - sorted.txt'), 'utf8'), expected);
    });
  }
});
