import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, jsonList, notesOf, requestFor } from '../helpers';

const TABLE = 'id,a\n1,p\n';
const OTHERS = {
  JSON: jsonList([{ id: 1, a: '=1+1' }]),
  YAML: { text: '- id: 1\n  a: "=1+1"\n', fileName: 'b.yaml' },
  code: { text: '[{id: 1, a: "=1+1"}]', fileName: 'b.js' },
};
const STEPS = [
  { op: 'join', by: 'id' },
  { op: 'union' },
  { op: 'update', by: 'id', set: { a: 'a' } },
  { op: 'update', by: 'id', set: { b: 'a' } },
  { op: 'insert', at: 0 },
  { op: 'interleave' },
];
const cellsOf = (text) => parse(text, { relax_column_count: true }).flat();

describe('Formulas in CSV', () => {
  for (const [format, other] of Object.entries(OTHERS)) {
    for (const step of STEPS) {
      it(`stay text when ${JSON.stringify(step)} brings them from ${format}`, () => {
        const full = { ...step, with: other };
        for (const text of [apply('a.csv', TABLE, full), computeDocument(requestFor('a.csv', TABLE, full)).text])
          assert.ok(cellsOf(text).includes("'=1+1"), text);
        assert.match(notesOf('a.csv', TABLE, full).join(), /1 cell .*formula/);
      });
    }
  }

  it('stay text when they come from lines or from options', () => {
    assert.equal(apply('a.csv', TABLE, { op: 'zip', with: { text: '@x\n' } }), "id,a,value\n1,p,'@x\n");
    const update = { op: 'update', by: 'id', set: { a: 'a' }, default: '-x', with: jsonList([{ id: 2, a: 1 }]) };
    assert.equal(apply('a.csv', TABLE, update), "id,a\n1,'-x\n");
    assert.equal(apply('a.csv', 'a\n1\n', { op: 'set', field: 'a', expr: '"+x"' }), "a\n'+x\n");
  });

  it('stay text in selected rows', () => {
    const step = { op: 'set', field: 'a', expr: '"=x"' };
    assert.equal(apply('a.csv', 'id,a\n«1,p\n2,q\n»3,r\n', step), "id,a\n1,'=x\n2,'=x\n3,r\n");
  });

  it('stay text in a header', () => {
    const join = { op: 'join', by: 'id', with: jsonList([{ id: 1, '=h': 2 }]) };
    assert.equal(apply('a.csv', TABLE, join), "id,a,'=h\n1,p,2\n");
    assert.equal(apply('a.csv', TABLE, join, { op: 'convert', to: 'csv' }), "id,a,'=h\n1,p,2\n");
    assert.equal(apply('a.csv', TABLE, join, 'transpose'), "id,1\na,p\n'=h,2\n");
    assert.equal(apply('a.csv', TABLE, { op: 'set', field: '@h', expr: 'a' }), "id,a,'@h\n1,p,p\n");
  });

  it('are left as they are in cells and headers that came from a table', () => {
    const join = { op: 'join', by: 'id', with: { text: 'id;=h\n1;=A1\n', fileName: 'b.csv' } };
    assert.equal(apply('a.csv', TABLE, join), 'id,a,=h\n1,p,=A1\n');
    const own = 'id,-d\n1,=A1\n';
    assert.equal(apply('a.csv', own, 'transpose'), 'id,1\n-d,=A1\n');
    assert.equal(apply('a.csv', own, { op: 'pluck', field: 2 }, { op: 'convert', to: 'csv' }), '-d\n=A1\n');
    assert.equal(apply('a.csv', own, { op: 'count', by: 2 }), 'value,count\n=A1,1\n');
  });

  it('are not seen in negative numbers', () => {
    const join = { op: 'join', by: 'id', with: jsonList([{ id: 1, n: -5, t: '-1.5e3' }]) };
    assert.equal(apply('a.csv', TABLE, join), 'id,a,n,t\n1,p,-5,-1.5e3\n');
    assert.deepEqual(notesOf('a.csv', TABLE, join), []);
  });

  it('are written when a last step says so, and in Markdown', () => {
    const union = { op: 'union', with: OTHERS.JSON };
    assert.equal(apply('a.csv', TABLE, union, { op: 'convert', to: 'csv', escapeFormulas: false }), `${TABLE}1,=1+1\n`);
    assert.match(apply('a.md', '|id|a|\n|-|-|\n|1|p|\n', union), /\| =1\+1 \|/);
  });
});
