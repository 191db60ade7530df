import assert from 'node:assert/strict';
import YAML from 'yaml';
import { allRows, tableOf } from './shown';

function previewOfGroups(count, size, options = {}) {
  const text = JSON.stringify(Array.from({ length: count * size }, (_, at) => [`g${at % count}`, at]));
  const table = tableOf('a.json', text, { op: 'group', by: 1, ...options }, { op: 'convert', to: 'yaml' });
  const written = allRows(table)
    .map(({ cells }) => cells[0].text)
    .join('\n');
  const sizes = Object.values(YAML.parse(written)).map((group) => (group.items ?? group).length);
  return { sizes, isCut: table.overview.notes.includes('Only the beginning is shown') };
}

describe('the table of converted groups', () => {
  it('shows short groups whole', () => {
    assert.deepEqual(previewOfGroups(3, 300), { sizes: [300, 300, 300], isCut: false });
    assert.deepEqual(previewOfGroups(20, 150), { sizes: Array(7).fill(150), isCut: true });
  });

  it('ends within the first long group', () => {
    assert.deepEqual(previewOfGroups(1, 301), { sizes: [300], isCut: true });
    assert.deepEqual(previewOfGroups(2, 5000, { shape: 'list' }), { sizes: [300], isCut: true });
  });
});
