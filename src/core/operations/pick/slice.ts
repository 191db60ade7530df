import { CollateError } from '../../errors';
import { defineOperation, kept } from '../definition';
import { integer } from '../options/basic';
import { base, gapAt } from '../options/indexes';
import { asked, withDefault } from '../options/option';

export const slice = defineOperation({
  id: 'slice',
  title: 'Slice: Keep a Range, or Every Nth…',
  family: 'pick',
  help: 'Keeps the items from `start` up to but not including `end`. A negative index counts from the end.',
  resultName: 'slice',
  options: {
    start: asked(integer(['The index of the first item to keep.', 'The top if left out.'])),
    end: asked(integer(['The index to stop before.', 'The end if left out.'])),
    step: asked(withDefault(integer(['Keep every Nth item.', 'A negative step walks the range from its end.']), 1)),
    base,
  },
  example: { format: 'json', text: '[0, 1, 2, 3, 4]', options: { start: 1, step: 2 }, result: '[1, 3]' },
  summary: kept,
  run(list, options) {
    const { step } = options;
    if (step === 0) throw new CollateError('The option step must not be 0.');
    const start = gapAt(options.start ?? options.base, options.base, list.length);
    const end = options.end === undefined ? list.length : gapAt(options.end, options.base, list.length);
    const length = Math.max(0, Math.ceil((end - start) / Math.abs(step)));
    return list.pick(new Uint32Array(length).map((_, at) => (step > 0 ? start : end - 1) + at * step));
  },
});
