// Runs every file in test/fixtures/languages. A fixture is an input, in which « and » mark the cursor or the selection, and
// then one or more checks. Each check starts with a line such as one of these, and all but a refusal have the result below them:
//
//   ==== sort
//   ==== {"op": "sort", "by": "module"} warns: a pattern
//   ==== reverse | {"op": "first", "n": 2} | sort
//   ==== unique is refused: a pattern
//
// A bar between spaces joins the steps of a pipeline, of which the first may also have `items`, `eachGroup` and `format`.
// `notes:` expects a note that is no warning. A result must have no warning unless the check expects one.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { refuses, takeSelections } from './helpers';

const { prepare, run } = createRequire(__filename)('../../dist/core.js');
const FOLDER = 'test/fixtures/languages';
const CHECK = /^==== (.*?)(?: (warns|notes|is refused): (.*))?\n/m;

async function check(fileName, marked, [pipeline, kind, pattern, expected]) {
  const [{ items, eachGroup, format, ...first }, ...rest] = pipeline
    .split(' | ')
    .map((step) => (step.startsWith('{') ? JSON.parse(step) : { op: step }));
  const request = { fileName, ...takeSelections(marked), steps: [first, ...rest], items, eachGroup, format };
  await prepare(request);
  if (kind === 'is refused') return refuses(() => run(request), new RegExp(pattern));
  const { text, notes, warnings } = run(request);
  assert.equal(text, expected);
  if (kind) assert.match((kind === 'warns' ? warnings : notes).join('\n'), new RegExp(pattern));
  if (kind !== 'warns') assert.deepEqual(warnings, []);
}

for (const language of readdirSync(FOLDER)) {
  describe(`lists in ${language}`, () => {
    for (const fileName of readdirSync(`${FOLDER}/${language}`)) {
      it(fileName, async () => {
        const [input, ...parts] = readFileSync(`${FOLDER}/${language}/${fileName}`, 'utf8').split(CHECK);
        assert.ok(parts.length > 0, 'The fixture has no check');
        // A name such as `negation+.gitignore` stands for the file `.gitignore`.
        const name = fileName.replace(/^.*\+/, '');
        for (let at = 0; at < parts.length; at += 4) {
          const [pipeline, kind, pattern, expected] = parts.slice(at, at + 4);
          await check(name, input, [pipeline, kind, pattern, expected]);
          const withReturns = (text) => text.replaceAll('\n', '\r\n');
          await check(name, withReturns(input), [pipeline, kind, pattern, withReturns(expected)]);
        }
      });
    }
  });
}
