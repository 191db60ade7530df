import { sequence } from '../../algorithms/indexes';
import { named, standingFor, withoutChild } from '../../model/construct';
import { findName, memberOf } from '../../model/field';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { itemError } from '../records';

const WHOLE_NUMBER = /^\s*\d{1,15}\s*$/;

/** If a table already had a column `index`, adding the indexes renamed it to this. */
const DISPLACED = 'index_2';

interface Indexed {
  readonly index: string;
  readonly rest: Value;
}

function splitText({ kind, text, span }: Value): Indexed | undefined {
  const tab = kind === Kind.Text ? text.indexOf('\t') : -1;
  if (tab < 0) return undefined;
  const rest = { kind, text: text.slice(tab + 1), span: span && { ...span, start: span.start + tab + 1 } };
  return { index: text.slice(0, tab), rest };
}

/** `{index, value}` gives its value back, `{index, name, value}` a member, and any other record loses its index. */
function splitRecord(item: Value): Indexed | undefined {
  const fields = childrenOf(item);
  const index = item.kind === Kind.Object ? memberOf(item, 'index') : fields.at(item.isRow ? 0 : fields.length);
  if (!index) return undefined;
  const value = item.isRow ? undefined : memberOf(item, 'value');
  const name = memberOf(item, 'name');
  if (value && fields.length === 2) return { index: index.text, rest: named(undefined, value) };
  if (value && name?.kind === Kind.String && fields.length === 3)
    return { index: index.text, rest: named(name.text, value) };
  const rest = withoutChild(item, index);
  if (!item.isRow || !memberOf(item, DISPLACED)) return { index: index.text, rest };
  const cells = childrenOf(rest).map((cell) => (cell.name === DISPLACED ? named('index', cell) : cell));
  return { index: index.text, rest: { ...rest, children: cells } };
}

function split(item: Value): Indexed {
  const parts = isContainer(item) ? splitRecord(item) : splitText(item);
  if (parts && WHOLE_NUMBER.test(parts.index)) return parts;
  throw itemError(item, 'this item has no index. Expected a whole number and a tab, or a field called "index".');
}

export const restoreOrder = defineOperation({
  id: 'restoreOrder',
  title: 'Restore Original Order',
  family: 'order',
  help: 'Undoes `sortIndexed`: puts the items back in the order of their indexes, and removes the indexes.',
  resultName: 'original order',
  reshapes: true,
  mentions: [{ likelyName: 'index' }],
  options: {},
  example: { format: 'lines', text: '1\ta\n0\tb', result: 'b\na' },
  summary: ({ after, noun }) => `Restored the order of ${plural(after, noun)}`,
  run(list) {
    const indexes = new Float64Array(list.length);
    let isNamed = list.length > 0;
    for (let position = 0; position < list.length; position++) {
      const { index, rest } = split(list.value(position));
      indexes[position] = Number(index);
      isNamed &&= rest.name !== undefined;
    }
    const restored = list.pick(sequence(list.length).sort((a, b) => indexes[a] - indexes[b] || a - b));
    const indexColumn = findName(list.source.fields ?? [], 'index');
    const fields = list.source.fields
      ?.filter((name) => name !== indexColumn)
      .map((name) => (name === DISPLACED ? 'index' : name));
    return restored.mapAnew(
      (item) => {
        const { rest } = split(item);
        // Unless every item becomes a member of an object, `name` is an ordinary field and must be kept.
        const index = !isNamed && rest.name !== undefined ? memberOf(item, 'index') : undefined;
        return standingFor(item, index ? withoutChild(item, index) : rest);
      },
      { isNamed, fields },
    );
  },
});
