import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse, parseAllDocuments } from 'yaml';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, forAll, notesOf, refuses, requestFor } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const yaml = (text, ...steps) => apply('a.yaml', text, ...steps);
const contents = (text) => parseAllDocuments(text).map((document) => document.toJS());
const [WEB, DB] = ['name: web # w\nkind: S\n', '# about db\nname: db\nkind: D\n'];
const STREAM = `${WEB}---\n${DB}`;

describe('YAML with several documents', () => {
  it('parses to exactly the chosen documents after any permutation or subset', () => {
    const document = fc.constantFrom(
      '---\na: 1',
      '--- # c\nb: &x [1]\nc: *x',
      '# above\n---\n# below\nd: |\n  --- text\n  # more',
      '--- {e: 1}',
      '--- !!map\nf: 1\n# last',
      '--- text',
    );
    forAll(
      withPositions(fc.array(document, { minLength: 2, maxLength: 5 })),
      fc.constantFrom('\n', '\n\n', '\n...\n'),
      fc.constantFrom('\n', '\r\n'),
      fc.boolean(),
      ([documents, positions], gap, eol, isBare) => {
        const marked = `${documents.join(gap)}\n`;
        const text = (isBare ? marked.replace(/^---\n/, '') : marked).replaceAll('\n', eol);
        assert.equal(rearrange('a.yaml', text, [...documents.keys()]), text);
        assert.deepEqual(
          contents(rearrange('a.yaml', text, positions)),
          positions.map((at) => contents(text)[at]),
        );
      },
    );
  });

  it('sorts the members of each selected document, or of all with no selection', () => {
    assert.equal(yaml('b: 1\na: 2\n---\nd: 1\nc: 2\n---\n', 'sort'), 'a: 2\nb: 1\n---\nc: 2\nd: 1\n---\n');
    assert.equal(
      yaml('z: 0\n«b: 1\na: 2\n---\nd: 1\nc: 2\n---\n»f: 1\ne: 1\n', 'sort'),
      'z: 0\na: 2\nb: 1\n---\nc: 2\nd: 1\n---\nf: 1\ne: 1\n',
    );
  });

  it('keeps the documents apart in a new document', () =>
    assert.equal(
      computeDocument(requestFor('a.yaml', 'b: 1\na: 2\n---\na: 3\n', 'sort')).text,
      'a: 2\nb: 1\n---\na: 3\n',
    ));

  it('keeps a cursor, or a selection that ends after a marker, to one document', () => {
    assert.equal(yaml('b: 1\na: 1\n---\n«»d: 1\nc: 1\n', 'sort'), 'b: 1\na: 1\n---\nc: 1\nd: 1\n');
    assert.equal(yaml('«b: 1\na: 1\n---\n»d: 1\nc: 1\n', 'reverse'), 'a: 1\nb: 1\n---\nd: 1\nc: 1\n');
    assert.equal(yaml('«b: 1\na: 1\n---\n»', 'sort'), 'a: 1\nb: 1\n---\n');
  });

  it('takes the documents as the items of other steps', () => {
    assert.equal(yaml(STREAM, { op: 'sort', by: 'name' }), `${DB}---\n${WEB}`);
    assert.equal(yaml(`# licence\n---\n${STREAM}`, 'reverse'), `# licence\n---\n${DB}---\n${WEB}`);
    assert.equal(yaml(`${STREAM}---\nkind: S\nname: web\n`, 'unique'), STREAM);
    assert.equal(yaml(STREAM, { op: 'filter', where: 'kind == "D"' }), DB);
    assert.equal(yaml(`«${STREAM}»---\nname: a\n`, { op: 'sort', by: 'name' }), `${DB}---\n${WEB}---\nname: a\n`);
  });

  it('moves the comments that head a marker with the document below', () =>
    assert.equal(yaml('# A\n---\na: 1\n\n# B\n---\nb: 1\n', 'reverse'), '# B\n---\nb: 1\n\n# A\n---\na: 1\n'));

  it('changes a field and nothing else', () => {
    const text = '--- # one\n# top\n\na: 1 # c\n\n# end\n--- {a: 2}\n';
    assert.equal(yaml(text, { op: 'set', field: 'a', expr: '9' }), text.replace(/a: \d/g, 'a: 9'));
  });

  it('writes what is computed from the documents as one list', () => {
    assert.equal(yaml(STREAM, { op: 'pluck', field: 'name' }), '- web\n- db\n');
    assert.equal(parse(yaml(`%YAML 1.2\n---\n${STREAM}`, { op: 'count', by: 'kind' })).length, 2);
    assert.equal(yaml(STREAM, { op: 'convert', to: 'csv' }), 'name,kind\nweb,S\ndb,D\n');
    assert.equal(computeDocument(requestFor('a.yaml', STREAM, 'reverse')).text, `${DB}---\n${WEB}`);
  });

  it('works within documents that are sequences, but converts them together', () => {
    assert.equal(yaml('- a\n- a\n---\n- b\n- a\n', 'unique', 'reverse'), '- a\n---\n- a\n- b\n');
    assert.deepEqual(JSON.parse(yaml('- a\n---\n- b\n', { op: 'convert', to: 'json' })), [['a'], ['b']]);
  });

  it('reads every document of another list', () => {
    const other = { text: STREAM, fileName: 'b.yaml' };
    assert.equal(apply('a.csv', 'name,n\ndb,1\n', { op: 'join', by: 'name', with: other }), 'name,n,kind\ndb,1,D\n');
  });

  it('refuses to move a document away from the directive that gives it its meaning', () =>
    refuses(() => yaml('a: 1\n...\n%YAML 1.1\n---\nb: no\n', 'reverse'), /directives/));
});

describe('Converting a whole document', () => {
  const to = (format) => ({ op: 'convert', to: format });
  for (const [fileName, text, hasComments] of [
    ['a.yaml', '---\n- a: 1\n', false],
    ['a.yaml', '%YAML 1.2\n---\n- a: 1\n...\n', false],
    ['a.yaml', '--- [{a: 1}]\n---\n', false],
    ['a.yaml', '# top\n\n- a: 1\n', true],
    ['a.yaml', '- a: 1\n# end\n', true],
    ['a.yaml', '- a: 1 # within\n', true],
    ['a.json', '// top\n[{"a": 1}]\n', true],
    ['a.json', '[{"a": 1}]\n/* end */\n', true],
    ['a.json', '[{"a":// within\n1}]\n', true],
  ]) {
    it(`replaces all of ${JSON.stringify(text)}`, () => {
      assert.equal(apply(fileName, text, to('csv')), 'a\n1\n');
      assert.deepEqual(notesOf(fileName, text, to('csv')), hasComments ? ['Comments were left out'] : []);
    });
  }

  it('takes no text for a comment', () => {
    assert.deepEqual(notesOf('a.yaml', '- "a # b"\n- |\n  # c\n- d#e\n', to('json')), []);
    assert.deepEqual(notesOf('a.json', '["a // b", "\\" /* c */"]', to('yaml')), []);
  });

  it('keeps the comments and markers where the format stays', () => {
    assert.equal(yaml('# c\n---\n[1, 2]\n', to('yaml')), '# c\n---\n- 1\n- 2\n');
    assert.equal(apply('a.json', '// c\n[1]\n', to('json')), '// c\n[1]\n');
    assert.deepEqual(notesOf('a.json', '// c\n[1]\n', to('json')), []);
  });

  it('refuses to put a block where only brackets fit, or to convert one of several documents in place', () => {
    refuses(() => yaml('- [«»a, b]\n- c\n', to('yaml')), /does not fit/);
    refuses(() => yaml('«»a: 1\n---\nb: 1\n', to('json')), /does not fit/);
  });
});

describe('One selected line that holds a list', () => {
  it('gives that list in YAML', () => {
    assert.equal(yaml('z: 1\n«xs: [b, a] # c»\n', 'sort'), 'z: 1\nxs: [a, b] # c\n');
    assert.equal(yaml('«- xs: [b, a]»\n  y: 1\n- 2\n', 'sort'), '- xs: [a, b]\n  y: 1\n- 2\n');
    assert.equal(yaml('«k: {b: 1, a: 2}»\nc: 1\n', 'sort'), 'k: {a: 2, b: 1}\nc: 1\n');
  });

  it('gives that list in JSON', () =>
    assert.equal(apply('a.json', '{\n«  "x": [2, 1],»\n  "a": 1\n}', 'sort'), '{\n  "x": [1, 2],\n  "a": 1\n}'));

  it('stays an item if a field of it is named, or if other lines are selected too', () => {
    assert.equal(yaml('«- {a: 1}»\n- {a: 2}\n', { op: 'set', field: 'a', expr: '9' }), '- {a: 9}\n- {a: 2}\n');
    assert.equal(yaml('«b: [2, 1]»\n«a: [4, 3]»\n', 'sort'), 'a: [4, 3]\nb: [2, 1]\n');
  });
});
