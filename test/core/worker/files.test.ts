import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runDesktopTests } from '../../../scripts/editor/desktop.mjs';
import { createProfile } from '../../../scripts/editor/profile.mjs';
import { Pool } from '../../../src/worker/pool';
import { nodeThreads } from '../../../src/worker/spawnNode';

describe('files', () => {
  let pool, folder;
  beforeEach(() => {
    pool = new Pool(nodeThreads(path.resolve('dist/worker.js')));
    folder = mkdtempSync(path.join(tmpdir(), 'collate & spaces '));
  });
  afterEach(() => {
    pool.dispose();
    rmSync(folder, { recursive: true });
  });
  const call = (task, request, argument) =>
    pool.call({ task, request, argument }, { signal: new AbortController().signal });

  it('are added up before a worker reads any, with those of the step that is being asked for', async () => {
    const disk = { path: path.join(folder, 'a.txt'), encoding: 'utf8' };
    // Reading it would end in an error about its encoding.
    writeFileSync(disk.path, Buffer.from([0xff, 0xfe, 0, 0]));
    truncateSync(disk.path, 200e6);
    const lists = [{ text: '', disk }];
    const request = { text: '', disk, steps: [{ op: 'union', with: lists }] };
    await assert.rejects(call('inspect', request, { takesLists: true, with: lists }), /600 MB together/);
  });

  const JSON_TEXT = { text: '{"xs": ["é", "a"]}', fileName: 'a.json', selections: [[8, 8]], steps: [{ op: 'sort' }] };
  const TO_JSON = { text: 'k\na', fileName: 'a.csv', header: true, steps: [{ op: 'convert', to: 'jsonl' }] };
  for (const [request, content, encoding, expected] of [
    [JSON_TEXT, 'source', 'utf8', Buffer.from('{"xs": ["a", "é"]}')],
    [JSON_TEXT, 'document', 'utf8bom', Buffer.from('\ufeff["a", "é"]')],
    [JSON_TEXT, 'clipboard', 'utf16le', Buffer.from('\ufeff["a", "é"]', 'utf16le')],
    [JSON_TEXT, 'document', 'windows1252', Buffer.from('["a", "é"]', 'latin1')],
    [TO_JSON, 'document', 'utf8bom', Buffer.from('{"k":"a"}')],
  ]) {
    it(`take the ${content} of an open ${request.fileName} in ${encoding}`, async () => {
      const file = path.join(folder, 'result');
      await call('file', request, { path: file, content, encoding });
      assert.deepEqual(readFileSync(file), expected);
    });
  }

  it('reach the desktop editor with their paths whole', async () => {
    // Node stands in for the editor, and runs the first argument, which is the workspace.
    const profile = createProfile({ folder });
    const script = "require('fs').writeFileSync(process.env.SEEN, JSON.stringify(process.argv))";
    writeFileSync(path.join(profile.workspace, 'index.js'), script);
    const [SEEN, runner] = ['seen.json', 'the runner.js'].map((name) => path.join(folder, name));
    assert.equal(await runDesktopTests(process.execPath, profile, { extension: folder, runner, env: { SEEN } }), 0);
    assert.deepEqual(
      JSON.parse(readFileSync(SEEN, 'utf8')).filter((argument) => argument.includes(folder)),
      [
        profile.workspace,
        `--user-data-dir=${profile.data}`,
        `--extensions-dir=${profile.extensions}`,
        `--extensionDevelopmentPath=${folder}`,
        `--extensionTestsPath=${runner}`,
      ],
    );
  });
});
