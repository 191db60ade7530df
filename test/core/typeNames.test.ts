import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

const DECLARATION = /^(?:export )?(?:declare |abstract |const )*(?:interface|type|class|enum) (\w+)/gm;

describe('the names of types', () => {
  it('are each declared once in src, so that a search for one finds one thing', () => {
    const files = readdirSync('src', { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    const filesByName = new Map();
    for (const file of files)
      for (const [, name] of readFileSync(`src/${file}`, 'utf8').matchAll(DECLARATION))
        filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
    assert.ok(filesByName.has('Collection') && filesByName.has('CollateError'), 'The declarations were not found');
    assert.deepEqual(
      [...filesByName].filter(([, places]) => places.length > 1),
      [],
    );
  });
});
