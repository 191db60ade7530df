import { showBriefly } from '../messages';
import { invocationOf, type Invocation } from '../plain/invocation';
import { recipeBehind, recipesByPrecedence } from '../recipes/store';
import { withDefaults } from '../request';
import { EditorSubject } from '../subject';
import { applyInEditor } from './apply';
import type { MarkerRunner } from './runner';

/** Writes the marker for a run at the list under the cursor. It leaves the list itself as it is. */
export async function keepSorted(runner: MarkerRunner, last: Invocation = invocationOf('sort', {})): Promise<void> {
  const source = EditorSubject.ofActiveEditor();
  const { uri } = source;
  const recipe = recipeBehind(last, uri);
  const steps = last.steps.map((step) => withDefaults(step, source));
  const edit = await runner.mark(
    { ...source.request, ...last, steps, output: undefined },
    { recipe: recipe?.name, recipes: recipesByPrecedence(uri).map(({ entry }) => entry) },
  );
  await applyInEditor(source, [edit]);
  const remark = recipe?.scope === 'user' ? '. Its recipe is in your user settings, which others do not have' : '';
  showBriefly(`Marked the list${remark}`);
}
