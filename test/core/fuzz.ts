// Mutates valid inputs, and checks that each gives a result that holds all its items, or an error that fits the input.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { seededRandom } from '../../src/core/algorithms/hash';
import { takeSelections } from './helpers';
import { core, prepared } from './markerHelpers';

const { computeDocument, operations, run } = core;

/** Whole files, each with its format. */
const DATA = [
  ['json', 'a.jsonc', '[\n  // c\n  {"k": "b\\n", "n": [1.0, {}]}, /* d */ null,\n  "x" // e\n]'],
  ['jsonl', 'a.jsonl', '{"k": 2}\n\n[1, "a"]\r\n3\n'],
  ['csv', 'a.csv', 'T\n\nk;n;m\r\n"b;""x";1,5;\n a;2\n"l\nm";;z\n'],
  ['markdown', 'a.md', '| k | n |\n|---|--:|\n| b\\|c | 2 |\n| `a` | 1 |\n'],
  ['markdown', 'b.md', '9. b\n   - z\n\n10. a\n    ```\n    x\n    ```\n11. c\n'],
  ['yaml', 'a.yaml', '# c\n- k: b # d\n  n: [1, {a: 2}]\n- |\n  t\n\n- &x "q"\n- - a\n  - b\n'],
  ['yaml', 'b.yaml', 'b: [2, 1] # c\n# d\na:\n  z: 1\n? k\n: v\n'],
  ['list', 'b.txt', 'b, "a, c", 1'],
  ['code', 'a.ts', "[`a${[1, 2]}`, /,]/, f<A, B>(1), {k: 'x,'}, // c\n  2 /* d */,\n]"],
  ['code', 'a.py', '["""a,""", f"{x:,}", (1, 2), # c\n  lambda a, b: a, {"k": None}]'],
  ['code', 'a.rs', '[r#"a,"#, \',\', P { k: 1 }, |a, b| a]'],
  ['lines', 'a.txt', 'b 2\r\n\na\t1\n[1]\n'],
];
const EXPRESSIONS = [
  'k == "b" && n > 1 || !(index % 2)',
  'sum(value) / max(1, length(field("k")))',
  'matches(lower(k), "^a") ? m[0].x : date("2024-01-01")',
];
const RECORDS = '[{"k": "b", "n": 2, "m": [{"x": 1}]}, {"k": "a", "n": null}]';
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
const WORDS = ['0', '1', '-2.5', '007', '1e999', 'null', 'true', 'k', 'é', '__proto__', 'default'];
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

/** Refusals that a small text never deserves. They are what a crash, or a mistake in this file, is turned into. */
const DISGUISED_FAULT =
  /(?:deeper|larger|longer) than the limit|grammar (?:could not|of this language failed)|^Unknown o/;

/** The only reasons to refuse to reverse a list that could be read. */
const UNSAFE_TO_MOVE = /have a different meaning/;

const FIXTURES = 'test/fixtures/languages';

/** The inputs of a language's fixtures, other than those that are there to be refused or that need reading options. */
function fixturesOf(language) {
  return readdirSync(`${FIXTURES}/${language}`).flatMap((name) => {
    const [input, ...checks] = readFileSync(`${FIXTURES}/${language}/${name}`, 'utf8').split(/^==== /m);
    const isPlain = checks.some((check) => !/^.*(?:is refused|"items"|"format")/.test(check));
    return isPlain ? { fileName: name.replace(/^.*\+/, ''), ...takeSelections(input) } : [];
  });
}

/** What is fuzzed. A subject has valid requests to start from, and a check that says whether its steps were run. */
export const SUBJECTS = [
  ...DATA.map(([format, fileName, text]) => ({
    name: `${format} in ${fileName}`,
    format,
    seeds: [{ fileName, text, format: format === 'list' ? format : undefined }],
    check: checkData,
    cases: 150,
  })),
  ...readdirSync(FIXTURES).map((language) => ({
    name: `lists in ${language}`,
    seeds: fixturesOf(language),
    check: (request, random) => checkReversal(request, random) !== undefined,
    cases: 16,
  })),
  ...operations.map(({ id, example: { format, text, options } }) => ({
    name: `the operation ${id}`,
    seeds: [{ format, text, steps: [{ op: id, ...options }] }],
    check: (request) => attempt(() => run(request)) !== undefined,
    cases: 30,
  })),
  {
    name: 'expressions',
    seeds: EXPRESSIONS.map((text) => ({ text })),
    check: ({ text: where }) => attempt(() => run({ text: RECORDS, steps: [{ op: 'filter', where }] })) !== undefined,
    cases: 600,
  },
];

export async function loadGrammars() {
  for (const { seeds } of SUBJECTS) for (const seed of seeds) await prepared(seed);
}

function pickFrom(choices, random) {
  return choices[Math.floor(random() * choices.length)];
}

/** An edit anywhere, which mostly breaks the syntax. */
function anyEdit(text, random) {
  const below = (limit) => Math.floor(random() * limit);
  const [at, from] = [below(text.length + 1), below(text.length)];
  const inserted = pickFrom([pickFrom(PIECES, random), text.slice(from, from + below(10)), ''], random);
  return { at, end: Math.min(text.length, at + below(3)), inserted };
}

/** One word for another, which mostly keeps the syntax and so reaches the code behind the reader. */
function wordEdit(text, random) {
  const words = [...text.matchAll(/\w+/g)];
  const { index = 0, 0: word = '' } = pickFrom(words, random) ?? {};
  return { at: index, end: index + word.length, inserted: pickFrom([...WORDS, ...words.flat()], random) };
}

/** Makes one to three small edits of one kind, and moves the selections along with them. */
function mutate({ text, selections = [], ...rest }, random) {
  const edit = pickFrom([anyEdit, anyEdit, wordEdit], random);
  for (let count = pickFrom([1, 1, 2, 3], random); count > 0; count--) {
    const { at, end, inserted } = edit(text, random);
    const moved = (offset) => (offset <= at ? offset : Math.max(offset, end) - (end - at) + inserted.length);
    text = text.slice(0, at) + inserted + text.slice(end);
    selections = selections.map((selection) => selection.map(moved));
  }
  return { ...rest, text, selections };
}

/** The result, or nothing after an error that is written for the user and gives an allowed reason. */
function attempt(action, allowed = /.{10}/) {
  try {
    return action();
  } catch (problem) {
    const { name, message } = problem;
    if (name !== 'CollateError' || !allowed.test(message) || DISGUISED_FAULT.test(message)) throw problem;
    return undefined;
  }
}

/** Numbers are left out, because the items of a Markdown list are numbered anew. */
function lettersOf(text) {
  return (text.match(/\p{L}/gu) ?? []).sort().join('');
}

/** The result of reversing the list, or nothing if that was rightly refused. */
function checkReversal(request, random) {
  attempt(() => run({ ...request, steps: [pickFrom(STEPS, random)] }));
  const same = attempt(() => run({ ...request, steps: [] }));
  if (!same) return undefined;
  assert.equal(same.text, request.text, 'Reading and writing changed the text');
  const reversed = attempt(() => run({ ...request, steps: [{ op: 'reverse' }] }), UNSAFE_TO_MOVE);
  if (reversed)
    assert.equal(
      lettersOf(reversed.text),
      lettersOf(request.text),
      `Text was lost or added in ${JSON.stringify(reversed.text)}`,
    );
  return reversed;
}

/** Each item as a line of JSON. */
function itemsOf(request) {
  const { text, description } = computeDocument({ ...request, steps: [{ op: 'convert', to: 'jsonl' }] });
  // A stray byte-order mark stops being text at the top, and a table's empty rows stop being rows at its end.
  const items = text
    .replaceAll('\ufeff', '')
    .split(/\r?\n|\r/)
    .filter((line) => line !== '');
  const isEmptyRow = (line) => Object.values(JSON.parse(line) ?? {}).every((cell) => String(cell ?? '').trim() === '');
  const filled = /^CSV|table/.test(description) ? items.filter((line) => !isEmptyRow(line)) : items;
  // How far a paragraph's next line is indented means nothing in Markdown.
  return description.startsWith('Markdown') ? filled.map((line) => line.replace(/\\n(?: |\\t)+/g, '\\n')) : filled;
}

/** A whole file can be read again, so its items must be the same, in reverse. */
function checkData(request, random) {
  const reversed = checkReversal(request, random);
  if (!reversed) return false;
  // A stray quote or bracket in a separated list may pair with another one in the new order.
  if (request.format === 'list') return true;
  const isLines = reversed.description.startsWith('Text');
  // A text without a final line ending cannot show that its last line is empty.
  if (isLines && !/[\r\n]$/.test(request.text)) return false;
  // What was detected is stated, since detection looks at the first rows.
  const [, delimiter, header, line] = /^CSV, (\w+), (header)?(?: on line (\d+))?/.exec(reversed.description) ?? [];
  const stated = {
    ...request,
    format: isLines ? 'lines' : undefined,
    ...(delimiter && { delimiter, header: header ? Number(line ?? 1) : false }),
  };
  const [detected, before] = [request, stated].map((one) => attempt(() => itemsOf(one)));
  if (!before || before.length !== detected?.length) return false;
  const after = itemsOf({ ...stated, text: reversed.text });
  // A barrier may hold items back, but then a note says so.
  const isHeld = reversed.notes.some((note) => /moved past|stayed/.test(note));
  const [actual, expected] = isHeld ? [after.sort(), before.sort()] : [after, before.reverse()];
  assert.deepEqual(actual, expected, `Items were lost or changed in ${JSON.stringify(reversed.text)}`);
  return true;
}

/** Runs a subject's case `number`, and says whether it got past every refusal. A failure names the input. */
export function fuzzOnce({ name, seeds, check }, number) {
  const random = seededRandom(`${name} ${number}`);
  const request = mutate(seeds[number % seeds.length], random);
  try {
    return check(request, random);
  } catch (problem) {
    throw new Error(`Case ${number} of ${name}, ${JSON.stringify(request)}\n${problem.stack}`, { cause: problem });
  }
}
