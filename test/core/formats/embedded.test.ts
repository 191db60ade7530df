import assert from 'node:assert/strict';
import { computeChanges, computeDocument, grammarFilesFor } from '../../../src/core';
import { apply, refuses, requestFor } from '../helpers';

describe('code within another document', () => {
  const fenced = (label, code) => `Text\n\n\`\`\`${label}\n${code}\`\`\`\nMore\n`;

  for (const [label, code, expected] of [
    ['csv', 'n,m\n«»2,x\n1,y\n', 'n,m\n1,y\n2,x'],
    ['yaml', '- «»2\n- 1\n', '- 1\n- 2'],
    ['jsonl', '«»2\n1\n', '1\n2'],
    ['json', '[«»2, 1]\n', '[1, 2]'],
    ['env', '«»B=2\nA=1\n', 'A=1\nB=2'],
  ]) {
    it(`gives a new document only the ${label} of a fence, with links to the source`, () => {
      const request = { ...requestFor('a.md', fenced(label, code), 'sort'), output: 'newDocument' };
      const { text, trace } = computeDocument(request, { isForDisplay: true });
      assert.equal(text.trimEnd(), expected);
      assert.equal(
        request.text.slice(trace.originStarts[0], trace.originEnds[0]),
        text.slice(trace.starts[0], trace.ends[0]),
      );
    });
  }

  it('selects nothing outside the fence', () => {
    const request = requestFor('a.md', fenced('js', '«// b\n// a\n»'), 'sort');
    assert.deepEqual(computeChanges(request).ranges, [{ start: 12, end: 21 }]);
  });

  it('searches the lines of the whole document, and counts them where there is no list', () => {
    const filter = { op: 'filter', contains: 'Text' };
    assert.equal(apply('a.md', fenced('json', '[«»2, 1]\n'), filter), 'Text\n');
    assert.match(apply('a.md', fenced('js', 'f(«»1);\n'), 'count'), /^Text\t1\n/);
  });

  it('refuses a result that would close its element', () => {
    const step = { op: 'union', with: [{ text: '</script>' }] };
    refuses(() => apply('a.html', '<script>x = [«»"a"]</script>', step), /stay within its block/);
  });

  it('refuses cursors in different blocks', () => {
    refuses(() => apply('a.md', fenced('json', '[«»2, 1]\n').repeat(2), 'sort'), /not all in one block/);
  });

  it('needs the grammars at the selections, or all of them if there is no selection', () => {
    const filesFor = (name, marked) => grammarFilesFor(requestFor(name, marked));
    const [python, script] = [filesFor('a.py', ''), filesFor('a.ts', '')];
    assert.deepEqual(filesFor('a.md', fenced('python', '«»x\n') + fenced('ts', 'x\n')), python);
    assert.deepEqual(filesFor('a.md', fenced('py', 'x\n') + fenced('ts', 'x\n')), [...new Set([...python, ...script])]);
    assert.deepEqual(filesFor('a.md', `«»${fenced('py', 'x\n')}`), []);
  });
});
