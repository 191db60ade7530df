import { CollateError } from '../../errors';
import { keyColumn } from '../../keys/extract';
import { isWholeItem, keyLabel, type Key } from '../../keys/key';
import { kindAt, textAt } from '../../model/column';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';

/** The text of each item's key. A blank key has none, and nor has a number or another value that is not text. */
export function comparableTexts(list: List, key: Key, notes?: Notes): (string | undefined)[] {
  const column = keyColumn(list, key, notes);
  const texts = Array.from({ length: list.length }, (_, position) => {
    const kind = kindAt(column, position);
    const text = kind === Kind.String || kind === Kind.Text ? textAt(column, position) : '';
    return text.trim() === '' ? undefined : text;
  });
  if (column.containers.some(Boolean) && texts.every((text) => text === undefined)) {
    const subject = isWholeItem(key) ? 'The items' : `The values of ${quoted(keyLabel(key))}`;
    throw new CollateError(`${subject} are records or lists, not texts. Choose a field that holds text.`);
  }
  return texts;
}
