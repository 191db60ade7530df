import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/project.mjs';
import { project } from './helpers.mjs';

const settingsWith = (...recipes) => JSON.stringify({ 'collate.recipes': recipes });

describe('collate recipe', () => {
  describe('with the recipes of format 1', () => {
    const fixtures = path.join(root, 'test', 'fixtures', 'format-1');
    const stored = readFileSync(path.join(fixtures, 'settings.json'), 'utf8');
    const expected = JSON.parse(readFileSync(path.join(fixtures, 'expected.json'), 'utf8'));
    const here = project();
    cpSync(path.join(fixtures, 'files'), here.at('format-1'), { recursive: true });
    const settings = stored
      .replaceAll('file:///WORKSPACE', pathToFileURL(here.folder).href)
      .replaceAll('/WORKSPACE', here.folder.replaceAll('\\', '/'));
    here.write('.vscode/settings.json', settings);

    for (const { name, steps } of JSON.parse(stored)['collate.recipes']) {
      const { on, ...results } = expected[name];
      const [args, options] = [['recipe', name, on], { cwd: 'format-1' }];
      if (JSON.stringify(steps).includes('"clipboard"'))
        it(`refuses "${name}"`, () => here.refuses(args, /clipboard, which only the editor/, options));
      else
        it(`runs "${name}"`, () =>
          assert.equal(here.output(args, options).trimEnd(), Object.values(results)[0].trimEnd()));
    }
  });

  it('takes the nearest recipe of the name, from the file or else the working folder', () => {
    const here = project({
      'one/.vscode/settings.json': `\ufeff// A comment\n{"collate.recipes": [{"name": "R", "steps": [{"op": "sort"}]},],}`,
      'one/in/.vscode/settings.json': settingsWith({ name: 'Other', steps: [] }),
      'one/in/a.txt': 'b\nc\na\n',
      'two/.vscode/settings.json': settingsWith({ name: 'R', steps: [{ op: 'reverse' }] }),
      'a.txt': 'b\nc\na\n',
    });
    assert.equal(here.output('recipe R ../one/in/a.txt', { cwd: 'two' }), 'a\nb\nc\n');
    assert.equal(here.output('recipe R ../a.txt', { cwd: 'two' }), 'a\nc\nb\n');
    assert.equal(here.output('recipe R', { cwd: 'two', input: '1\n2\n' }), '2\n1\n');
    here.refuses('recipe X one/in/a.txt', /no recipe called "X"\. The recipes are: Other, R\./);
  });

  it('does not delete the list within an object that a recipe may be for', () => {
    const wrapped = '{"meta": 1, "data": [{"k": 2}, {"k": 1}]}';
    const steps = [{ op: 'first', n: 1 }];
    const here = project({
      '.vscode/settings.json': settingsWith({ name: 'Old', steps }, { name: 'New', steps, objectMembers: false }),
      'a.json': wrapped,
    });
    here.refuses('recipe Old a.json --write', /would delete all of data/);
    here.refuses('recipe New a.json --write', /such as data/);
    assert.equal(here.read('a.json'), wrapped);
    assert.equal(here.output('recipe New a.json --cursor 1:22'), '{"meta": 1, "data": [{"k": 2}]}');
    assert.equal(here.output('recipe Old a.json --object-members'), '{"meta": 1}');
  });

  it('refuses broken settings, and a document that only the editor has', () => {
    const here = project({
      'broken/.vscode/settings.json': '{\n"collate.recipes": [}',
      '.vscode/settings.json': settingsWith({ name: 'R', steps: [{ op: 'union', with: { file: 'untitled:U-1' } }] }),
    });
    here.refuses('recipe R', /settings\.json.* line 2/, { cwd: 'broken' });
    here.refuses('recipe R', /only the editor can read it/);
  });
});
