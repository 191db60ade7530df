import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { generatedFiles } from '../../scripts/generate/files';
import { run } from '../../src/core/engine/tasks/run';
import { operations } from '../../src/core/operations';

describe('generated files', () => {
  it('are up to date (npm run generate)', async () => {
    for (const [path, text] of await generatedFiles()) assert.equal(readFileSync(path, 'utf8'), text, path);
  });

  for (const { id, example } of operations) {
    it(`show a true example of ${id}`, () => {
      const { format, text, options, result } = example;
      assert.equal(run({ format, text, steps: [{ op: id, ...options }] }).text, result);
    });
  }
});
