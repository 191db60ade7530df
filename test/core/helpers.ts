import assert from 'node:assert/strict';
import fc from 'fast-check';
import { run } from '../../src/core/engine/tasks/run';

/** Takes the « and » that mark selections out of a text. */
export function takeSelections(marked) {
  const selections = [];
  let text = '';
  marked.split(/[«»]/).forEach((part, at) => {
    if (at % 2 === 1) selections.push([text.length, text.length + part.length]);
    text += part;
  });
  return { text, selections };
}

export function requestFor(fileName, marked, ...steps) {
  return {
    fileName,
    ...takeSelections(marked),
    steps: steps.map((step) => (typeof step === 'string' ? { op: step } : step)),
  };
}

/** The text after the steps. A step may be just the id of an operation. */
export function apply(fileName, marked, ...steps) {
  return run(requestFor(fileName, marked, ...steps)).text;
}

export function notesOf(fileName, marked, ...steps) {
  return run(requestFor(fileName, marked, ...steps)).notes;
}

export function onJson(value, ...steps) {
  return JSON.parse(apply('a.json', JSON.stringify(value), ...steps));
}

export function onLines(lines, ...steps) {
  return apply('a.txt', lines.map((line) => `${line}\n`).join(''), ...steps)
    .split('\n')
    .slice(0, -1);
}

export function jsonList(value) {
  return { text: JSON.stringify(value), fileName: 'b.json' };
}

/** Asserts a refusal that is written for the user, rather than a crash. */
export function refuses(action, pattern) {
  assert.throws(action, (problem) => {
    assert.equal(problem.name, 'CollateError', problem.stack);
    assert.match(problem.message, pattern);
    return true;
  });
}

/** A property test with a fixed seed. `COLLATE_SEED` and `COLLATE_RUNS` explore further. */
export function forAll(...args) {
  fc.assert(fc.property(...args), {
    seed: Number(process.env.COLLATE_SEED ?? 1),
    numRuns: Number(process.env.COLLATE_RUNS ?? 200),
  });
}
