// Times `collate check` on a project of many files, from the start of the process to its end.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../scripts/editor/cleanup.mjs';
import { root } from '../scripts/project.mjs';
import { printHeader, printRow, race } from './timing.mjs';

const FILES = 5000;
const FILES_IN_FOLDER = 20;
const LINES_IN_FILE = 150;
const ITEMS_IN_LIST = 30;
/** In milliseconds. */
const GOAL = 3000;
/** One in so many files has a marked list. The numbers share no factor with that of the kinds, so every kind has some. */
const MARKED_SHARES = [100, 20];
const SORT = ['collate', 'sort'].join(': ');
const KEEP = 'keep-sorted';

/** @type {(names: string[], line: (name: string) => string) => string} */
const each = (names, line) => names.map((name) => `${line(name)}\n`).join('');

/** @type {{ extension: string, line: (name: string) => string, list: (names: string[]) => string }[]} */
const KINDS = [
  {
    extension: 'ts',
    line: (name) => `export const ${name} = (value: number): string => \`${name} \${value + 1}\`;`,
    list: (names) => `// ${SORT}\nexport const names = [\n${each(names, (name) => `  '${name}',`)}];\n`,
  },
  {
    extension: 'py',
    line: (name) => `${name} = compute("${name}", retries=3)`,
    list: (names) => `# ${SORT}\nNAMES = [\n${each(names, (name) => `    "${name}",`)}]\n`,
  },
  {
    extension: 'yaml',
    line: (name) => `${name}: { port: 8080, host: ${name}.example }`,
    list: (names) => `names:\n  # ${SORT}\n${each(names, (name) => `  - ${name}`)}`,
  },
  {
    extension: 'md',
    line: (name) => `A sentence about ${name}, and a few more words to fill the line.`,
    list: (names) => `\n<!-- ${SORT} -->\n${each(names, (name) => `- ${name}`)}`,
  },
  {
    extension: 'sh',
    line: (name) => `install --mode 644 "${name}" "$TARGET/${name}"`,
    list: (names) => `# ${KEEP} start\n${each(names, (name) => `enable ${name}`)}# ${KEEP} end\n`,
  },
  {
    extension: 'txt',
    line: (name) => `${name} was seen in the log`,
    list: (names) => `# ${KEEP} start\n${each(names, String)}# ${KEEP} end\n`,
  },
  {
    extension: 'css',
    line: (name) => `.${name} { color: red; margin: 0 auto; }`,
    list: (names) => `/* ${KEEP} start */\n${each(names, (name) => `.${name} { top: 0; }`)}/* ${KEEP} end */\n`,
  },
];

/** @type {(count: number, prefix: string) => string[]} */
const namesOf = (count, prefix) => Array.from({ length: count }, (_, at) => `${prefix}${String(at).padStart(3, '0')}`);

/**
 * Every second marked list is out of order.
 * @param {number} share
 */
function makeProject(share) {
  const folder = temporaryFolder();
  mkdirSync(path.join(folder, '.git'));
  writeFileSync(path.join(folder, '.gitignore'), 'node_modules/\n*.log\n/dist\n');
  const project = { folder, bytes: 0, marked: 0, disordered: 0 };
  for (let at = 0; at < FILES; at++) {
    const { extension, line, list } = KINDS[at % KINDS.length];
    let text = each(namesOf(LINES_IN_FILE, `file${at}_`), line);
    if (at % share === 0) {
      const names = namesOf(ITEMS_IN_LIST, 'name');
      const isDisordered = project.marked++ % 2 === 1;
      if (isDisordered) project.disordered++;
      text += list(isDisordered ? names.reverse() : names);
    }
    const leaf = Math.floor(at / FILES_IN_FOLDER);
    const parent = path.join(folder, `package${leaf % 10}`, `module${leaf}`);
    mkdirSync(parent, { recursive: true });
    writeFileSync(path.join(parent, `file${at}.${extension}`), text);
    project.bytes += text.length;
  }
  return project;
}

const READ_ALL = `
const fs = require('node:fs');
for (const entry of fs.readdirSync('.', { recursive: true, withFileTypes: true }))
  if (entry.isFile()) fs.readFileSync((entry.parentPath ?? entry.path) + '/' + entry.name, 'utf8');
`;

/** @param {number} runs */
export async function printCheck(runs) {
  console.log();
  printHeader(['collate check', 'Marked files', 'A script that only reads them', `Collate (goal ${GOAL} ms)`]);
  for (const share of MARKED_SHARES) {
    const { folder, bytes, marked, disordered } = makeProject(share);
    /** @param {string[]} args */
    const node = (args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    const check = () => {
      const { status, stdout, stderr } = node([path.join(root, 'dist', 'cli.js'), 'check']);
      assert.deepEqual([status, stderr, stdout.split('\n').length - 1], [1, '', disordered]);
    };
    const [script, ours] = await race([() => assert.equal(node(['-e', READ_ALL]).status, 0), check], runs);
    printRow([
      `${FILES.toLocaleString('en')} files, ${Math.round(bytes / 1e6)} MB`,
      marked.toLocaleString('en'),
      `${Math.round(script)} ms`,
      `${Math.round(ours)} ms${ours < GOAL ? '' : ' (missed)'}`,
    ]);
  }
}
