import assert from 'node:assert/strict';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { project } from './helpers.mjs';

const { operations } = requireTypeScript('../../src/core/operations/index.ts', import.meta.url);

/** The operations whose result is the file's list, reordered or changed. A new one needs --force until it is named here. */
const REVISIONS =
  `sort restoreOrder number reverse shuffle reorder sortByParent move insert unique occurring unify intersect
  difference symmetricDifference union update interleave first last slice pick filter set rename omit split explode fill
  ranges convert nest`.split(/\s+/);

describe('--write without --force', () => {
  for (const { id } of operations) {
    const isRevision = REVISIONS.includes(id);
    it(`is ${isRevision ? 'allowed' : 'refused'} for ${id}`, () => {
      // The refusal comes before the file is read, so a missing file shows that a step has got past it.
      const steps = JSON.stringify([{ op: 'reverse' }, { op: id }]);
      project().refuses(['run', '--steps', steps, '--write', 'a.txt'], isRevision ? /no such file/ : /add --force/);
    });
  }

  it('keeps the list from duplicates, which --force then replaces', () => {
    const here = project({ 'a.txt': 'a\nb\na\n' });
    here.refuses('duplicates --write a.txt', /add --force/);
    assert.equal(here.read('a.txt'), 'a\nb\na\n');
    const answer = here.output('duplicates a.txt');
    here.output('duplicates --write --force a.txt');
    assert.equal(here.read('a.txt'), answer);
  });
});
