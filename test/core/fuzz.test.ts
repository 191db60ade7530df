import assert from 'node:assert/strict';
import { fuzzOnce, loadGrammars, SUBJECTS } from './fuzz';
import { apply, refuses, requestFor } from './helpers';
import { core } from './markerHelpers';

/** Most edits break the syntax of a strict format, but a subject that refuses nearly all is no longer being tested. */
const MIN_SHARE = 0.1;

describe('fuzzing', () => {
  before(loadGrammars);

  it('has a text of every format', () => {
    const formats = core.schemaOf(core.readingOptions).properties.format.enum;
    assert.deepEqual(
      formats.filter((id) => !SUBJECTS.some(({ format }) => format === id)),
      [],
    );
  });

  for (const subject of SUBJECTS) {
    it(`gives a valid result or a fitting error for ${subject.name}`, () => {
      const { seeds, check, cases } = subject;
      for (const seed of seeds)
        assert.ok(
          check(seed, () => 0),
          `A valid input was refused: ${JSON.stringify(seed)}`,
        );
      let passed = 0;
      for (let number = 0; number < cases; number++) if (fuzzOnce(subject, number)) passed++;
      assert.ok(passed >= cases * MIN_SHARE, `Only ${passed} of ${cases} cases got past every refusal`);
    });
  }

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

    it('looking for a field in broken XML must end in a message', () => {
      const text = '<r>\n  <dep><id«» z="1">z</id><at>1</at></dep>\n  <dep><id>c</id></dep>\n<r>\n';
      refuses(() => core.run(requestFor('a.xml', text, { op: 'group', by: 'k' })), /No item has the field/);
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
