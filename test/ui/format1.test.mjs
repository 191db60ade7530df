import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { workbench } from './workbench.mjs';

const fixture = (name) => new URL(`../fixtures/format-1/${name}`, import.meta.url);
const load = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

describe('format 1', () => {
  before(async () => {
    cpSync(fixture('files'), path.join(workbench.workspace, 'format-1'), { recursive: true });
    await workbench.configure('collate.recipes', load('settings.json')['collate.recipes']);
  });
  after(async () => {
    await workbench.configure('collate.recipes', undefined);
    rmSync(path.join(workbench.workspace, 'format-1'), { recursive: true });
  });

  it('has its keybindings loaded whole', async () => {
    await workbench.setKeybindings(load('keybindings.json'));
    await workbench.open('format-1/fruit.txt');
    await workbench.press('ctrl+alt+k d');
    await workbench.expectText(load('expected.json')['ctrl+alt+k d'].source);
  });

  it('has a recipe opened in the pipeline builder, and run from there', async () => {
    await workbench.open('format-1/cities.csv');
    await workbench.palette('Collate: Build Pipeline');
    await workbench.pick('Start from a recipe…');
    await workbench.type('With a table');
    await workbench.pick('With a table');
    await workbench.prompt('Add a step, change one');
    assert.match((await workbench.quickPickRows())[1].description, /with: \{"file":"format-1\/owners.dat"/);
    await workbench.pick('Replace the items');
    await workbench.expectText(load('expected.json')['With a table'].source, 1);
  });
});
