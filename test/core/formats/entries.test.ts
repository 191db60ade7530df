import assert from 'node:assert/strict';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, requestFor } from '../helpers';

describe('files of settings and patterns', () => {
  const text = '# c\nB=1\n\nA=2\nB=1\n';
  const other = (content, fileName = '.env') => [{ text: content, fileName }];

  it('are lines for format lines, for a search and for counting', () => {
    for (const step of [{ op: 'sort', format: 'lines' }, { op: 'filter', contains: '#' }, 'count'])
      assert.equal(apply('.env', `«»${text}`, step), apply('a.txt', text, step));
  });

  it('are read without a cursor as they are with one', () => {
    assert.equal(apply('.env', text, 'sort'), apply('.env', `«»${text}`, 'sort'));
  });

  it('are united by name, in a later step too, and bring their comments', () => {
    const steps = ['A=9\n# b\nB=2\n', 'B=9\nC=3\n'].map((added) => ({ op: 'union', with: other(added, 'b.env') }));
    assert.equal(apply('.env', 'A=1\n', ...steps), 'A=1\n# b\nB=2\nC=3\n');
  });

  it('can be added to while they hold only comments', () => {
    const request = requestFor('.env', '# settings\n', { op: 'union', with: other('A=1\n', 'b.env') });
    assert.equal(run({ ...request, output: 'replace' }).text, '# settings\nA=1\n');
  });

  it('are compared by whole lines, or by name if that is asked for', () => {
    assert.equal(apply('.env', '«»A=1\nB=2\n', { op: 'intersect', with: other('A=9\nB=2\n') }), 'B=2\n');
    assert.equal(apply('.env', '«»A=1\nB=2\n', { op: 'intersect', by: 'name', with: other('A=9\n') }), 'A=1\n');
  });

  it('keep continued lines whole in a union', () => {
    const step = { op: 'union', with: other('c \\\n --hash=1\na\n', 'requirements.txt') };
    assert.equal(apply('requirements.txt', '«»b \\\n --hash=1\na\n', step), 'b \\\n --hash=1\na\nc \\\n --hash=1\n');
  });

  it('are told apart by name and content where the editor calls them all properties', () => {
    const sorted = (name, marked) => run({ ...requestFor(name, marked, 'sort'), languageId: 'properties' }).text;
    assert.equal(sorted('a.properties', '«»b 1\n! why\na 2\n'), '! why\na 2\nb 1\n');
    assert.equal(sorted('a.conf', '[s]\n«»b=1\na=2\n'), '[s]\na=2\nb=1\n');
    assert.equal(sorted('a.conf', '«b 1;\na {\n  x;\n}»\n'), 'a {\n  x;\n}\nb 1;\n');
  });
});

describe('new values in SQL', () => {
  it('are written as constants', () => {
    const step = { op: 'union', with: [{ text: "2\nit's\n" }] };
    assert.equal(apply('a.sql', 'x IN («»1, 3)', step), "x IN (1, 3, 2, 'it''s')");
  });
});
