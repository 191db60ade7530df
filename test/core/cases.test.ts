import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { takeSelections } from './helpers';

// The bundle, as a plain Node program would load it.
const { prepare, run } = createRequire(__filename)('../../dist/core.js');

for (const file of readdirSync('test/cases')) {
  describe(`cases in ${file}`, () => {
    for (const { name, text, expect, expectJson, error, note, ...request } of JSON.parse(
      readFileSync(`test/cases/${file}`, 'utf8'),
    )) {
      it(name, async () => {
        await prepare({ ...request, text });
        const result = () => run({ ...request, ...takeSelections(text) });
        if (error !== undefined) assert.throws(result, { name: 'CollateError', message: new RegExp(error, 'i') });
        else if (expect !== undefined) assert.equal(result().text, expect);
        else assert.deepEqual(JSON.parse(result().text), expectJson);
        if (note !== undefined) assert.match(result().notes.join('\n'), new RegExp(note, 'i'));
      });
    }
  });
}
