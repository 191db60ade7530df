// The option `enclosing`, which picks one of the lists around a cursor.
import { CollateError, errorAt } from '../../errors';
import type { Document, Locate } from '../../formats/format';
import { plural } from '../../text/phrases';

/** Has each cursor mean the list that `enclosing` counts to. A selection already says which items are meant. */
export function honouringEnclosing(locate: Locate, { text, enclosing }: Document): Locate {
  if (enclosing === undefined) return locate;
  return (selection, context) => {
    if (!selection)
      throw new CollateError('The option enclosing counts the lists around a cursor, but there is no cursor.');
    const likely = locate(selection, context);
    if (selection.end > selection.start || (!likely.enclosing && enclosing === 1)) return likely;
    const lists = likely.enclosing?.() ?? [likely.collection];
    if (enclosing <= lists.length) return { collection: lists[enclosing - 1] };
    const reason = `the option enclosing is ${enclosing}, but the cursor is in only ${plural(lists.length, 'list')}.`;
    throw errorAt(text, selection.start, reason);
  };
}
