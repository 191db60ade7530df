// Mutates valid inputs, and checks that each gives a result that holds all its items, or a clear error.
import assert from 'node:assert/strict';
import { seededRandom } from '../../src/core/algorithms/hash';
import { evaluate } from '../../src/core/engine/run/evaluate';
import { parseRequest } from '../../src/core/engine/run/request';
import { run } from '../../src/core/engine/tasks/run';
import { compactJson } from '../../src/core/model/jsonText';
import { childrenOf } from '../../src/core/model/value';

const SEEDS = {
  'a.jsonc': '[\n  // c\n  {"k": "b\\n", "n": [1.0, {}]}, /* d */ null,\n  "x" // e\n]',
  'a.jsonl': '{"k": 2}\n\n[1, "a"]\r\n3\n',
  'a.csv': 'T\n\nk;n;m\r\n"b;""x";1,5;\n a;2\n"l\nm";;z\n',
  'a.md': '| k | n |\n|---|--:|\n| b\\|c | 2 |\n| `a` | 1 |\n',
  'b.md': '9. b\n   - z\n\n10. a\n    ```\n    x\n    ```\n11. c\n',
  'a.yaml': '# c\n- k: b # d\n  n: [1, {a: 2}]\n- |\n  t\n\n- &x "q"\n- - a\n  - b\n',
  'b.yaml': 'b: [2, 1] # c\n# d\na:\n  z: 1\n? k\n: v\n',
  'a.ts': "[`a${[1, 2]}`, /,]/, f<A, B>(1), {k: 'x,'}, // c\n  2 /* d */,\n]",
  'a.py': '["""a,""", f"{x:,}", (1, 2), # c\n  lambda a, b: a, {"k": None}]',
  'a.rs': '[r#"a,"#, \',\', P { k: 1 }, |a, b| a]',
  'a.txt': 'b 2\r\n\na\t1\n[1]\n',
};
const EXPRESSIONS = [
  'k == "b" && n > 1 || !(index % 2)',
  'sum(value) / max(1, length(field("k")))',
  'matches(lower(k), "^a") ? n[0].x : date("2024-01-01")',
];
const PIECES = [
  ...'[]{}(),;:|#-*/\\"\'`<>&!?.=$ \t\n\r01ak',
  '\r\n',
  '\n  ',
  '\n- ',
  '//',
  '/*',
  '*/',
  '\ufeff',
  '\0',
  '😀',
  '\ud83d',
  '1e999',
  '""',
  '---',
];
const STEPS = [
  { op: 'sort' },
  { op: 'unique' },
  { op: 'sortIndexed', by: 1 },
  { op: 'count' },
  { op: 'group', by: 'k' },
  { op: 'sort', deep: true },
  { op: 'set', field: 'k', expr: 'index' },
  { op: 'convert', to: 'yaml' },
  { op: 'flatten' },
  { op: 'transpose' },
];

function mutate(text, random) {
  const below = (limit) => Math.floor(random() * limit);
  let result = text;
  for (let count = 1 + below(3); count > 0; count--) {
    const [at, from] = [below(result.length + 1), below(result.length)];
    const inserted = [PIECES[below(PIECES.length)], result.slice(from, from + below(10)), ''][below(3)];
    result = result.slice(0, at) + inserted + result.slice(at + below(3));
  }
  return result;
}

/** The result, or nothing after an error that is written for the user. */
function attempt(action) {
  try {
    return action();
  } catch (problem) {
    if (problem.name !== 'CollateError' || problem.message.length < 10) throw problem;
    return undefined;
  }
}

function itemsOf(request) {
  const { results, description } = evaluate(parseRequest({ ...request, steps: [] }));
  // A table's empty rows stop being rows at its end, and a stray byte-order mark stops being text at the top.
  const isEmptyRow = (value) => value.isRow && childrenOf(value).every(({ text }) => text.trim() === '');
  const values = results[0].list
    .values()
    .filter((value) => !isEmptyRow(value))
    .map((value) => `${value.name}:${compactJson(value)}`.replaceAll('\ufeff', ''));
  const isMarkdown = description.startsWith('Markdown');
  // How far a paragraph's next line is indented means nothing in Markdown.
  return {
    values: isMarkdown ? values.map((value) => value.replace(/\\n(?: |\\t)+/g, '\\n')) : values,
    description,
    format: results[0].target.collection.format,
  };
}

function checkReader(request, step) {
  attempt(() => run({ ...request, steps: [step] }));
  const before = attempt(() => itemsOf(request));
  if (!before) return;
  const same = attempt(() => run({ ...request, steps: [] }));
  assert.equal(same?.text ?? request.text, request.text, 'Reading and writing changed the text');
  const reversed = attempt(() => run({ ...request, steps: [{ op: 'reverse' }] }));
  // A text without a final line ending cannot show that its last line is empty.
  if (!reversed || (before.format === 'lines' && !/[\r\n]$/.test(request.text))) return;
  // What was detected is stated, since detection looks at the first rows.
  const [, delimiter, header, line] = /^CSV, (\w+), (header)?(?: on line (\d+))?/.exec(before.description) ?? [];
  const reading = {
    format: before.format === 'lines' ? 'lines' : undefined,
    ...(delimiter && { delimiter, header: header ? Number(line ?? 1) : false }),
  };
  const stated = attempt(() => itemsOf({ ...request, ...reading }));
  if (stated?.values.length !== before.values.length) return;
  const after = itemsOf({ ...request, ...reading, text: reversed.text });
  assert.deepEqual(
    after.values,
    before.values.toReversed(),
    `Items were lost or changed in ${JSON.stringify(reversed.text)}`,
  );
}

/** Runs case `number`. A failure names the input. */
export function fuzzOnce(number) {
  const random = seededRandom(String(number));
  const [fileName, seed] = Object.entries(SEEDS)[number % Object.keys(SEEDS).length];
  const request = { fileName, text: mutate(seed, random) };
  const where = mutate(EXPRESSIONS[number % EXPRESSIONS.length], random);
  try {
    checkReader(request, STEPS[Math.floor(random() * STEPS.length)]);
    attempt(() => run({ text: '[{"k": "b", "n": [1]}, 2, null]', steps: [{ op: 'filter', where }] }));
  } catch (problem) {
    throw new Error(`Case ${number}, ${JSON.stringify({ ...request, where })}\n${problem.stack}`, { cause: problem });
  }
}
