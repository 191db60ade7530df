import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { takeSelections } from './helpers';

// The bundle, as a plain Node program would load it.
const { prepare, run } = createRequire(__filename)('../../dist/core.js');

for (const file of readdirSync('test/cases')) {
  describe(`cases in ${file}`, () => {
    for (const { name, text, expect, expectJson, error, note, warns, ...request } of JSON.parse(
      readFileSync(`test/cases/${file}`, 'utf8'),
    )) {
      it(name, async () => {
        await prepare({ ...request, text });
        const result = () => run({ ...request, ...takeSelections(text) });
        if (error !== undefined)
          return assert.throws(result, { name: 'CollateError', message: new RegExp(error, 'i') });
        assert.ok(
          [expect, expectJson, note, warns].some((one) => one !== undefined),
          'The case expects nothing.',
        );
        const { text: after, notes, warnings } = result();
        if (expect !== undefined) assert.equal(after, expect);
        if (expectJson !== undefined) assert.deepEqual(JSON.parse(after), expectJson);
        if (note !== undefined) assert.match(notes.join('\n'), new RegExp(note, 'i'));
        if (warns === true)
          assert.ok(after === takeSelections(text).text || warnings.length > 0, 'It gave no warning.');
        if (warns === false) assert.deepEqual(warnings, []);
      });
    }
  });
}
