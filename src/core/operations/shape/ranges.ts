import { comparePlainly } from '../../algorithms/select';
import { keyOf } from '../../keys/extract';
import { WHOLE_ITEM } from '../../keys/key';
import { checkResultSize } from '../../limits';
import { numberValue, stringValue, textValue } from '../../model/construct';
import { List } from '../../model/list';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';
import { quoted } from '../../text/phrases';
import { defineOperation, gave } from '../definition';
import { choice } from '../options/basic';
import { asked } from '../options/option';
import { itemError } from '../records';

const RANGE = /^(-?\d{1,100})(?:\s*(?:-|–|\.\.)\s*(-?\d{1,100}))?$/;

interface Run {
  readonly low: bigint;
  high: bigint;
  /** Numbers such as `007` keep their zeros. */
  readonly width: number;
}

function runsIn(item: Value): Run[] {
  const value = keyOf(item, WHOLE_ITEM) ?? NULL;
  const text = isContainer(value)
    ? childrenOf(value)
        .map((part) => part.text || '?')
        .join(value.isRow ? ',' : '-')
    : value.text;
  return (value.kind === Kind.Null ? [] : text.split(/[,;]/))
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const [, low = '', high = low]: (string | undefined)[] = RANGE.exec(part.trim()) ?? [];
      if (low === '' || BigInt(low) > BigInt(high)) {
        throw itemError(item, `${quoted(part.trim())} is neither a whole number nor a rising range such as 1-3.`);
      }
      return { low: BigInt(low), high: BigInt(high), width: low.startsWith('0') ? low.length : 0 };
    });
}

function merged(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs.sort((a, b) => comparePlainly(a.low, b.low))) {
    const last = result.at(-1);
    if (!last || run.low > last.high + 1n) result.push(run);
    else if (run.high > last.high) last.high = run.high;
  }
  return result;
}

function serialize(number: bigint, { width }: Run): string {
  return number.toString().padStart(width, '0');
}

function expanded(runs: readonly Run[]): string[] {
  checkResultSize(runs.reduce((sum, { low, high }) => sum + Number(high - low) + 1, 0));
  return runs.flatMap((run) =>
    Array.from({ length: Number(run.high - run.low) + 1 }, (_, at) => serialize(run.low + BigInt(at), run)),
  );
}

export const ranges = defineOperation({
  id: 'ranges',
  title: 'Collapse or Expand Number Ranges…',
  family: 'shape',
  help: 'Turns whole numbers into ranges, or back. The result is ascending, and ranges that overlap or touch are merged.',
  resultName: 'ranges',
  reshapes: true,
  options: {
    action: asked(
      choice('Whether to collapse numbers into ranges, or expand ranges into numbers.', {
        collapse: 'Collapse: 1, 2, 3 to 1-3',
        expand: 'Expand: 1-3 to 1, 2, 3',
      }),
    ),
  },
  mayExplode: ({ action }) => action === 'expand',
  example: { format: 'list', text: '1, 2, 3, 7', result: '1-3, 7' },
  summary: gave('Made', 'item'),
  run(list, { action }) {
    const runs = merged(list.values().flatMap(runsIn));
    const texts =
      action === 'expand'
        ? expanded(runs)
        : runs.map((run) => serialize(run.low, run) + (run.high > run.low ? `-${serialize(run.high, run)}` : ''));
    // One line that holds the whole list stays one line.
    const separator = list.length === 1 ? /[,;] ?/.exec(list.value(0).text)?.[0] : undefined;
    if (separator !== undefined) return List.of([textValue(texts.join(separator))]);
    const valueOf = (text: string): Value => (/^-?(?:0|[1-9]\d*)$/.test(text) ? numberValue(text) : stringValue(text));
    return List.build(texts.length, (at) => valueOf(texts[at]), { fields: list.source.fields?.slice(0, 1) });
  },
});
