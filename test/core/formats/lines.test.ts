import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const line = fc.record({ text: fc.constantFrom('', 'a', ' b ', 'é\t😀'), eol: fc.constantFrom('\n', '\r\n') });

describe('lines', () => {
  it('hold exactly the chosen lines after any permutation or subset', () => {
    forAll(withPositions(fc.array(line)), fc.constantFrom('', '\ufeff'), ([lines, positions], bom) => {
      const text = bom + lines.map(({ text, eol }) => text + eol).join('');
      assert.equal(rearrange('a.txt', text, [...lines.keys()]), text);
      const written = rearrange('a.txt', text, positions);
      assert.ok(written.startsWith(bom));
      assert.deepEqual(
        written.slice(bom.length).split(/\r?\n/).slice(0, -1),
        positions.map((at) => lines[at].text),
      );
    });
  });

  it('keep mixed endings in their places when sorted, and with their lines when others go', () => {
    assert.equal(apply('a.txt', 'c\r\nb\na\r', 'sort'), 'a\r\nb\nc\r');
    assert.equal(apply('a.txt', 'a\na\nb\r\nc\n', 'unique'), 'a\nb\r\nc\n');
  });

  it('do not lose an empty line between a CR and an LF', () => {
    assert.equal(apply('a.txt', '\ra\n', 'sort'), 'a\r\r\n');
  });

  it('put blank lines last', () => {
    assert.equal(apply('a.txt', '\nb\n\na\n', { op: 'sort', order: 'desc' }), 'b\na\n\n\n');
  });

  it('stay lines when they only look like JSON', () => {
    assert.equal(apply('a.txt', '[2]\n[1]', 'sort'), '[1]\n[2]');
    assert.equal(apply('a.log', '[warn] b\n[info] [a]', 'sort'), '[info] [a]\n[warn] b');
  });

  it('quote a value that holds a line break', () => {
    assert.equal(apply('a.txt', 'a', { op: 'first', n: 2, pad: 'x\ny' }), 'a\n"x\\ny"');
  });
});
