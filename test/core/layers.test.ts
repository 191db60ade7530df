import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import config from '../../.dependency-cruiser.mjs';

/** The importing file, what it imports, the rule that this breaks, if any, and whether it takes more than a type. */
const imports = [
  ['src/editor/a.ts', 'src/editor/b.ts', 'no-cycle'],
  ['src/editor/b.ts', 'src/editor/a.ts', 'no-cycle'],
  ['src/editor/deep.ts', 'src/core/model/used.ts', 'core-entries-only'],
  ['scripts/deep.ts', 'src/core/model/used.ts', 'core-entries-only'],
  ['src/editor/running.ts', 'src/core/index.ts'],
  ['src/editor/listing.ts', 'src/core/catalogue.ts'],
  ['src/core/engine/editor.ts', 'src/editor/used.ts', 'core-stands-alone'],
  ['src/core/engine/worker.ts', 'src/worker/used.ts', 'core-stands-alone'],
  ['src/core/engine/files.ts', 'src/files/used.ts', 'core-stands-alone'],
  ['src/core/engine/node.ts', 'node:fs', 'core-without-node'],
  ['src/core/engine/vscode.ts', 'vscode', 'without-vscode'],
  ['src/host/vscode.ts', 'vscode', 'without-vscode'],
  ['src/editor/vscode.ts', 'vscode'],
  ['src/files/editor.ts', 'src/editor/used.ts', 'files-below-hosts'],
  ['src/files/worker.ts', 'src/worker/used.ts', 'files-below-hosts'],
  ['src/cli/vscode.ts', 'vscode', 'without-vscode'],
  ['src/cli/editor.ts', 'src/editor/used.ts', 'without-editor'],
  ['src/host/editor.ts', 'src/editor/used.ts', 'without-editor'],
  ['src/host/cli.ts', 'src/cli/used.ts', 'cli-on-top'],
  ['src/files/host.ts', 'src/host/used.ts', 'files-below-hosts'],
  ['src/cli/host.ts', 'src/host/used.ts'],
  ['src/editor/cli.ts', 'src/cli/used.ts', 'cli-on-top'],
  ['src/panel/logic.ts', 'src/core/index.ts', 'page-without-logic', 'value'],
  ['src/panel/typed.ts', 'src/core/index.ts'],
  ['src/editor/page.ts', 'src/panel/used.ts', 'page-behind-messages'],
  ['src/editor/messages.ts', 'src/panel/messages.ts'],
  ['src/core/errors.ts', 'src/core/model/used.ts', 'layer-text-errors-limits-algorithms'],
  ['src/core/model/up.ts', 'src/core/types/used.ts', 'layer-model'],
  ['src/core/types/up.ts', 'src/core/syntax/used.ts', 'layer-types'],
  ['src/core/syntax/up.ts', 'src/core/languages/used.ts', 'layer-syntax'],
  ['src/core/languages/up.ts', 'src/core/formats/used.ts', 'layer-languages'],
  ['src/core/keys/up.ts', 'src/core/operations/used.ts', 'layer-keys-formats-finders-layouts'],
  ['src/core/operations/up.ts', 'src/core/engine/used.ts', 'layer-operations'],
  ['src/core/engine/up.ts', 'src/core/unlisted/used.ts', 'layer-engine'],
  ['src/core/markers/up.ts', 'src/core/unlisted/used.ts', 'layer-markers'],
  ['src/core/engine/down.ts', 'src/core/limits.ts'],
  ['src/core/keys/across.ts', 'src/core/formats/used.ts', 'keys-without-formats'],
  ['src/core/formats/across.ts', 'src/core/keys/used.ts', 'formats-without-keys'],
  ['src/core/operations/csv.ts', 'src/core/formats/csv/format.ts', 'no-concrete-format'],
  ['src/core/engine/csv.ts', 'src/core/formats/csv/format.ts', 'no-concrete-format'],
  ['src/core/engine/gaps.ts', 'src/core/layouts/used.ts', 'no-concrete-format'],
  ['src/core/finders/across.ts', 'src/core/keys/used.ts', 'formats-without-keys'],
  ['src/core/engine/detect.ts', 'src/core/formats/detect.ts'],
];

describe('the rules on imports', () => {
  let folder, violations;

  before(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'collate-'));
    const write = (file, text) => {
      mkdirSync(path.join(folder, path.dirname(file)), { recursive: true });
      writeFileSync(path.join(folder, file), text);
    };
    for (const [, to] of imports) if (to.endsWith('.ts')) write(to, 'export type Used = 1;\n');
    for (const [from, to, , what = 'type'] of imports) {
      const name = to.endsWith('.ts') ? `./${path.posix.relative(path.posix.dirname(from), to.slice(0, -3))}` : to;
      write(from, `import ${what === 'type' ? 'type ' : ''}{ Used } from '${name}';\n`);
    }
    const program = path.resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
    const options = ['--config', path.resolve('.dependency-cruiser.mjs'), '--output-type', 'json'];
    const output = execFileSync(process.execPath, [program, 'src', 'scripts', ...options], { cwd: folder });
    violations = new Map(
      JSON.parse(output.toString()).modules.map(({ source, dependencies }) => [
        source,
        dependencies.flatMap(({ rules = [] }) => rules.map(({ name }) => name)),
      ]),
    );
  });

  after(() => rmSync(folder, { recursive: true, force: true }));

  for (const [from, to, rule, what = 'type'] of imports) {
    it(`${rule ? 'refuse' : 'allow'} a ${what} from ${to} in ${from}`, () => {
      assert.deepEqual(violations.get(from), rule ? [rule] : []);
    });
  }

  it('each have a case here', () => {
    const tested = new Set(imports.flatMap(([, , rule]) => rule ?? []));
    assert.deepEqual(tested, new Set(config.forbidden.map(({ name }) => name)));
  });
});
