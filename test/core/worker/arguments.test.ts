import assert from 'node:assert/strict';
import fc from 'fast-check';
import { schemas } from '../../../scripts/generate/schemas';
import { invocationOf, pipelineOf } from '../../../src/host/invocation';
import { extensionOf, resultTitle } from '../../../src/editor/titles';
import { listsIn } from '../../../src/worker/protocol';

const disk = { path: 'a.txt', encoding: 'utf8' };
const checked = (lists) => invocationOf('union', { with: lists }).steps[0].with;

describe("a user's arguments", () => {
  it('keep each documented form of a list as it was written', () => {
    const reading = { format: 'csv', delimiter: ';', header: 2 };
    const lists = [{ text: '', fileName: 'b.json' }, { file: 'a' }, { clipboard: true }];
    for (const list of lists) assert.deepEqual(checked({ ...list, ...reading }), { ...list, ...reading });
    assert.deepEqual(checked(lists), lists);
  });

  for (const lists of [
    [[{ disk }]],
    [[{ text: 'a' }]],
    [],
    null,
    'a.txt',
    { disk },
    { text: 'a', file: 'b' },
    { file: 'a', clipboard: true },
    { clipboard: 'yes' },
    { file: { disk } },
    { text: 'a', fileName: { disk } },
    JSON.parse('{"text": "a", "__proto__": {"disk": {}}}'),
  ]) {
    it(`cannot give ${JSON.stringify(lists)} as lists`, () =>
      assert.throws(() => checked(lists), { name: 'CollateError' }));
  }

  for (const name of ['disk', 'uri', 'onStage', 'selections', 'expects', 'constructor']) {
    it(`cannot give ${name} anywhere`, () => {
      const unknown = new RegExp(`Unknown option "${name}"`);
      assert.throws(() => invocationOf('sort', { [name]: 'x' }), unknown);
      assert.throws(() => pipelineOf({ steps: [], [name]: 'x' }), unknown);
      assert.throws(() => pipelineOf({ steps: [{ op: 'sort', [name]: 'x' }] }), unknown);
      for (const list of [{ text: 'a' }, { file: 'a' }, { clipboard: true }])
        assert.throws(() => checked([{ ...list, [name]: 'x' }]), unknown);
    });
  }

  it('cannot name lists for an operation that takes none', () => {
    assert.throws(() => invocationOf('sort', { with: { file: 'a' } }), /Unknown option "with" for sort/);
  });

  it('pass on no field that a list only inherits', () => {
    const list = Object.assign(Object.create({ disk }), { text: 'a' });
    assert.equal(listsIn(invocationOf('union', { with: list }).steps)[0].disk, undefined);
  });

  it('are not offered an internal field by the schemas', () => {
    assert.doesNotMatch(JSON.stringify(schemas()), /"(?:uri|disk)"/);
  });
});

describe("a result's name", () => {
  it('fits in 255 bytes, with a number and an extension', () => {
    const unit = fc.constantFrom('a', '.', 'é', '長', '😀', 'e\u0301', '👨‍👩‍👧');
    const text = fc.string({ unit, maxLength: 120, size: 'max' });
    fc.assert(
      fc.property(text, text, (source, by) => {
        const name = `${resultTitle(source, [{ op: 'sort', by }])} (9999).${extensionOf(source)}`;
        assert.ok(Buffer.byteLength(name) <= 255 && name.isWellFormed(), name);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('is cut only where it must be, and between whole characters', () => {
    assert.equal(resultTitle('注文.csv', [{ op: 'sort', by: '都市' }]), '注文.csv - sorted by 都市');
    assert.equal(resultTitle('👨‍👩‍👧'.repeat(7), [{ op: 'sort' }]), `${'👨‍👩‍👧'.repeat(5)}… - sorted`);
  });
});
