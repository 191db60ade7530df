import type { Inspection, RawOptions } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import type { Navigation } from './dialogue';
import type { Form } from './form';
import { actionRow } from './rows';

/**
 * Asks which of the lists around the cursor is meant, and returns the answers with that choice. The likely list adds no
 * option, so that repeating the run takes the likely list again, however deep in it the cursor then is.
 */
export function askEnclosing(
  form: Form,
  { enclosingLists }: Inspection,
  answers: RawOptions,
  navigation: Navigation,
): Promise<RawOptions> {
  const { session, operation } = form;
  const rows = enclosingLists.map(({ name, sample, range, enclosing }) => {
    const chosen = enclosing === undefined ? answers : { ...answers, enclosing };
    return {
      ...actionRow(withoutIcons(name), 'list-tree', withoutIcons(sample), chosen),
      onActive() {
        session.highlight([range]);
        form.preview(chosen);
      },
    };
  });
  session.highlight([enclosingLists[0].range]);
  const placeholder = 'The cursor is in several lists. Which one is meant?';
  return session.dialogue.pick<RawOptions>({ title: operation.shortTitle, placeholder, rows, ...navigation });
}
