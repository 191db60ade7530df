// Runs inside the extension host, started by editor.mjs. It writes its findings to a file.
import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { makeLines } from './data.mjs';
import { showLargeTables } from './editorTable.mjs';
import { median, race } from './timing.mjs';

const RUNS = 5;
/** The editor's own work after starting, or after opening a file, would otherwise be counted in. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 4000));
const { executeCommand } = vscode.commands;

function folder() {
  assert.ok(vscode.workspace.workspaceFolders, 'No folder is open.');
  return vscode.workspace.workspaceFolders[0].uri.fsPath;
}

/**
 * Runs `work`, and adds to `stalls` the longest time that the host's thread was held meanwhile.
 * @param {number[]} stalls
 * @param {() => unknown} work
 */
async function watching(stalls, work) {
  let [last, longest] = [performance.now(), 0];
  const tick = () => ([last, longest] = [performance.now(), Math.max(longest, performance.now() - last)]);
  const timer = setInterval(tick, 5);
  await work();
  tick();
  clearInterval(timer);
  stalls.push(longest);
}

async function sortInEditor() {
  const lines = makeLines(1_000_000);
  const sorted = lines.toSorted(new Intl.Collator('en').compare).join('\n');
  /** @type {vscode.TextEditor} */
  let editor;
  let copy = 0;
  const prepare = async () => {
    if (editor) assert.ok(editor.document.getText() === sorted, 'The results differ.');
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
    const file = path.join(folder(), `lines-${copy++}.txt`);
    writeFileSync(file, lines.join('\n'));
    editor = await vscode.window.showTextDocument(vscode.Uri.file(file));
    await executeCommand('editor.action.selectAll');
    await settle();
  };
  const whole = () => new vscode.Range(0, 0, editor.document.lineCount, 0);
  /** @type {{ collate: number[], bare: number[] }} */
  const stalls = { collate: [], bare: [] };
  const contenders = [
    () => watching(stalls.collate, () => executeCommand('collate.sort', { as: 'alphabetical' })),
    () => executeCommand('editor.action.sortLinesAscending'),
    () =>
      watching(
        stalls.bare,
        () => editor.document.getText() && editor.edit((builder) => builder.replace(whole(), sorted)),
      ),
  ];
  const [collate, builtIn, bare] = await race(contenders, RUNS, prepare);

  // An answer in a sentence leaves out the editor's own handling of a large edit.
  await prepare();
  /** @type {number[]} */
  const computing = [];
  for (let run = 0; run < RUNS; run++) await watching(computing, () => executeCommand('collate.check', {}));
  await executeCommand('workbench.action.revertAndCloseActiveEditor');
  return {
    collate,
    builtIn,
    bare,
    stall: median(stalls.collate),
    bareStall: median(stalls.bare),
    computingStall: median(computing),
  };
}

async function sortLargeFile() {
  const file = path.join(folder(), 'large.txt');
  for (let seed = 1; seed <= 19; seed++) appendFileSync(file, `${makeLines(1_000_000, { seed }).join('\n')}\n`);
  /** @type {number[]} */
  const stalls = [];
  const [fileTime] = await race(
    [() => watching(stalls, () => executeCommand('collate.runOnFile', { file, steps: [{ op: 'sort' }] }))],
    1,
  );
  const result = readdirSync(folder()).find((name) => name.includes('sorted'));
  assert.ok(result, 'No result was written.');
  assert.equal(statSync(path.join(folder(), result)).size, statSync(file).size);
  return { fileBytes: statSync(file).size, fileTime, fileStall: stalls[0] };
}

export async function run() {
  let outcome;
  try {
    await settle();
    const extension = vscode.extensions.getExtension('collate.collate');
    assert.ok(extension, 'Collate is not installed.');
    assert.equal(extension.isActive, false, 'Collate was active before its activation could be timed.');
    const [activation] = await race([() => extension.activate()], 1);
    await vscode.window.showTextDocument(vscode.Uri.file(path.join(folder(), 'files.txt')));
    await settle();
    const [firstCommand] = await race([() => executeCommand('collate.check', {})], 1);
    const tables = await showLargeTables(extension.exports.wired(), { folder: folder(), runs: RUNS, settle });
    outcome = { activation, firstCommand, tables };
    if (process.env.COLLATE_BENCH_PART !== 'table')
      outcome = { ...outcome, ...(await sortInEditor()), ...(await sortLargeFile()) };
  } catch (error) {
    outcome = { error: error instanceof Error ? error.stack : String(error) };
  }
  assert.ok(process.env.COLLATE_BENCH_OUTCOME, 'COLLATE_BENCH_OUTCOME must name the file for the findings.');
  writeFileSync(process.env.COLLATE_BENCH_OUTCOME, JSON.stringify(outcome));
}
