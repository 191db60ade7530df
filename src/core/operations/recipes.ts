import { CollateError } from '../errors';
import { listed, quoted } from '../text/phrases';

/** The first recipe of a name. Those after it are not read. `whenNone` ends the error if there is no recipe at all. */
export function findRecipe<Named extends { readonly name?: unknown }>(
  name: string,
  recipes: Iterable<Named>,
  whenNone = 'The setting collate.recipes has none.',
): Named {
  const others = new Set<string>();
  for (const recipe of recipes) {
    if (recipe.name === name) return recipe;
    if (typeof recipe.name === 'string') others.add(recipe.name);
  }
  const known = others.size > 0 ? `The recipes are: ${listed([...others])}.` : whenNone;
  throw new CollateError(`There is no recipe called ${quoted(name)}. ${known}`);
}
