import assert from 'node:assert/strict';
import { fuzzOnce } from './fuzz';
import { apply, refuses } from './helpers';

describe('fuzzing', () => {
  it('gives a valid result or a clear error for mutated inputs', () => {
    for (let number = 0; number < 5000; number++) fuzzOnce(number);
  });

  describe('found that', () => {
    it('a table with a broken rule must not be taken for lines', () => {
      refuses(
        () => apply('a.md', 'Intro\n\n| k | n | m |\n|---|---|\n|«» b | 2 |\n', 'sort'),
        /Line 4.*not a valid table/,
      );
    });

    it('a line under a list must not become part of its last item', () => {
      refuses(() => apply('a.md', '- «»b\n- a\n  ```\n  x\n  ```\ntext\n', 'sort'), /blank line before and after/);
    });

    it('a bare marker still counts its space, and a lazy line is not moved', () => {
      assert.equal(apply('a.md', '9.\n   - z\n10. a\n  lazy\n', 'reverse'), '9. a\n  lazy\n10. \n    - z\n');
    });

    it('comparisons must not turn into type arguments', () => {
      refuses(() => apply('a.ts', 'x = [«»c > (d), a < b]', 'sort'), /have a different meaning/);
    });

    it('unfinished code must be refused', () => {
      refuses(() => apply('a.py', 'x = [«»1, lambda a, b]', 'sort'), /parameters never end/);
      refuses(() => apply('a.rs', "[«»', ', 1]", 'sort'), /quote is never closed/);
    });

    it('YAML whose entries would have a different meaning must be refused', () => {
      refuses(() => apply('a.yaml', 'b: 1\n? k\n:\n: v\n', 'reverse'), /have a different meaning/);
    });

    it('a cursor on the outer of two markers means the outer list', () => {
      assert.equal(apply('a.md', '«»- - z\n  - y\n- a\n\nEnd', 'reverse'), '- a\n- - z\n  - y\n\nEnd');
    });

    it('YAML entries that share a line must be refused, though the library accepts them', () => {
      refuses(() => apply('a.yaml', 'b: [2, 1] : c\na: 1\n', 'sort'), /where this entry starts/);
    });
  });
});
