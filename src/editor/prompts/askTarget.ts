import type { Facts } from '../../core/operations/facts';
import { excerpt, plural } from '../../core/text/phrases';
import { withoutIcons } from '../plain/escape';
import type { Frame } from './dialogue';
import { actionRow } from './rows';
import type { Session } from './session';

/** Where the cursor is in an object that wraps lists of records, offers those, and moves the cursor to the chosen one. */
export async function askTarget({ dialogue, source }: Session, facts: Facts, frame: Frame): Promise<void> {
  const rows = [
    ...facts.innerLists.map(({ path, length, offset }) =>
      actionRow(withoutIcons(excerpt(path, 80)), 'symbol-array', plural(length, 'item'), offset),
    ),
    actionRow('The members of the object', 'symbol-object', facts.description, undefined),
  ];
  const offset = await dialogue.pick<number | undefined>({ ...frame, placeholder: 'The list to work on', rows });
  if (offset !== undefined) source.pointAt(offset);
}
