import type { FieldDescription } from '../../core/catalogue';
import { withoutIcons, withoutLinks } from '../escape';
import { isInterruption } from './dialogue';
import type { Question } from './question';
import { actionRow, fieldRow } from './rows';

type NewNames = ReadonlyMap<string, string>;

function askNewName({ dialogue, frame, preview }: Question, old: string, renames: NewNames): Promise<string> {
  return dialogue.text({
    ...frame,
    canGoBack: true,
    prompt: withoutLinks(withoutIcons(`The new name of ${old}`)),
    value: renames.get(old) ?? old,
    validate: (name) => (name.trim() === '' ? 'A name must not be blank.' : undefined),
    onValid: (name) => preview(Object.fromEntries([...renames, [old, name]])),
  });
}

/** Asks for a field and then for its new name, and again until the user is done. */
export async function askRenames(question: Question): Promise<unknown> {
  const { fields } = await question.inspection();
  const renames = new Map<string, string>();
  const rowOf = (field: FieldDescription): ReturnType<typeof fieldRow<string>> => {
    const name = renames.get(String(field.key));
    return fieldRow(field, String(field.key), name === undefined ? '' : withoutIcons(` → ${name}`));
  };
  while (true) {
    const changes = withoutIcons(Array.from(renames, (pair) => pair.join(' → ')).join(', '));
    const done = renames.size > 0 ? [actionRow('Done', 'check', changes, undefined)] : [];
    const old = await question.dialogue.pick<string | undefined>({
      ...question.frame,
      placeholder: renames.size > 0 ? 'Another field to rename' : 'The field to rename',
      rows: [...done, ...fields.map(rowOf)].map((row) => ({
        ...row,
        onActive: () => {
          if (renames.size > 0) question.preview(Object.fromEntries(renames));
        },
      })),
      rowFor: (text) => actionRow(withoutIcons(text), 'edit', 'as typed', text),
    });
    if (old === undefined) return Object.fromEntries(renames);
    try {
      renames.set(old, await askNewName(question, old, renames));
    } catch (problem) {
      if (!isInterruption(problem, 'back')) throw problem;
    }
  }
}
