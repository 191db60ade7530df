import type { FieldDescription, ListDescription } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { describeKey } from '../titles';
import type { Question } from './question';
import { actionRow, fieldRow, writtenFieldRow, type TypedRow } from './rows';

type FieldKey = FieldDescription['key'];

/**
 * Asks which field a value of the other list is copied to. A field of the same name is offered first, even if it is
 * new.
 */
function askDestination(
  { dialogue, frame }: Question,
  source: FieldKey,
  list: ListDescription,
  preview: (target: FieldKey) => void,
): Promise<FieldKey> {
  const { fields } = list;
  const previewed = (row: TypedRow<FieldKey>): TypedRow<FieldKey> => ({ ...row, onActive: () => preview(row.value) });
  const isSame = ({ key }: FieldDescription): boolean => String(key).toLowerCase() === String(source).toLowerCase();
  const rows = fields
    .toSorted((a, b) => Number(isSame(b)) - Number(isSame(a)))
    .map((field) => fieldRow(field, field.key));
  const added = fields.some(isSame) ? [] : [actionRow(withoutIcons(describeKey(source)), 'add', 'a new field', source)];
  return dialogue.pick<FieldKey>({
    ...frame,
    placeholder: `The field of this list to put ${describeKey(source)} in`,
    rows: [...added, ...rows].map(previewed),
    rowFor: (text) => previewed(writtenFieldRow(text, list)),
  });
}

/** Pairs fields of the other list with the fields that they are copied to. */
export async function askLookups(question: Question): Promise<unknown> {
  const list = await question.inspection();
  const { by, withBy = by } = question.answers;
  const lookups = new Map<FieldKey, FieldKey>();
  const used = (): unknown[] => [withBy, ...lookups.values()].flat();
  const left = (): FieldDescription[] => (list.other?.fields ?? []).filter(({ key }) => !used().includes(key));
  while (left().length > 0) {
    const done =
      lookups.size > 0 ? [actionRow('Done', 'check', withoutIcons(describeKey([...lookups.keys()])), undefined)] : [];
    const rows = [...done, ...left().map((field) => fieldRow(field, field.key))];
    const source = await question.dialogue.pick<FieldKey | undefined>({
      ...question.frame,
      placeholder: "The other list's field to copy",
      rows,
    });
    if (source === undefined) break;
    const preview = (target: FieldKey): void => question.preview(Object.fromEntries([...lookups, [target, source]]));
    lookups.set(await askDestination(question, source, list, preview), source);
  }
  return Object.fromEntries(lookups);
}
