import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

export const core = createRequire(__filename)('../../dist/shared-core.js');

export function prepared(file) {
  return core.prepare({ ...file, steps: [] }, (name) => readFile(`dist/grammars/${name}`));
}

/** The text with its marked lists fixed. No marker may have an error, and nothing may be left to fix. */
export async function fixed(fileName, text, more = {}) {
  const file = { fileName, text, ...more };
  await prepared(file);
  const { edits, findings } = core.fixMarkers(file);
  assert.deepEqual(
    findings.filter(({ kind }) => kind === 'error'),
    [],
  );
  const result = core.applyEdits(text, edits);
  assert.deepEqual(core.checkMarkers({ ...file, text: result }), []);
  return result;
}
