import { CollateError } from '../../errors';
import { fieldLabel } from '../../keys/key';
import { named } from '../../model/construct';
import { Kind, NULL, type Value } from '../../model/value';
import { quoted } from '../../text/phrases';
import { defineOperation, did } from '../definition';
import { readList } from '../options/input';
import { areNewNames, field } from '../options/keys';
import { asked, option, required } from '../options/option';
import { itemError } from '../records';
import { reshape } from '../reshaping';
import { boundaryOf, cut, cutOptions, partOf } from './textParts';

const into = option<readonly string[]>(
  {
    help: ['The names of the new fields.', 'The last takes the rest of the text.'],
    schema: { type: 'array', items: { type: 'string' }, minItems: 2, uniqueItems: true },
    accepts: 'two or more different names',
    input: { kind: 'text', read: readList, example: 'first, last' },
  },
  (raw) => (areNewNames(raw) ? raw : undefined),
);

/** With an empty alternative a pattern matches any text, and the match has an entry for each group. */
function countGroups({ source, flags }: RegExp): number {
  return (new RegExp(`${source}|`, flags).exec('')?.length ?? 1) - 1;
}

export const split = defineOperation({
  id: 'split',
  title: 'Split a Field into Fields…',
  family: 'shape',
  help: "Replaces a field with one for each part of its text. Fields for which no part is left are empty. If `pattern` has one group for each new field, the groups' matches are the parts.",
  resultName: 'split',
  options: {
    field: required(field('The field to split.')),
    ...cutOptions,
    separator: asked(cutOptions.separator, (_, answers) => answers.pattern === undefined),
    pattern: asked(cutOptions.pattern, (_, answers) => answers.separator === undefined),
    into: required(into),
  },
  example: {
    format: 'csv',
    text: 'id,who\n1,Ann de Vries',
    options: { field: 'who', separator: ' ', into: ['first', 'last'] },
    result: 'id,first,last\n1,Ann,de Vries',
  },
  summary: did('Split a field of'),
  run(list, options) {
    const boundary = boundaryOf(options);
    if (!boundary)
      throw new CollateError('Give split a separator or a pattern.', {
        prompted: 'Type the separator or the pattern to split at.',
      });
    const names = options.into;
    const label = quoted(fieldLabel(options.field));
    const takesGroups = countGroups(boundary) === names.length;
    const partsOf = (old: Value, item: Value): readonly (string | undefined)[] => {
      if (old.kind >= Kind.Code) throw itemError(item, `${label} is not text, so it cannot be split.`);
      if (old.kind === Kind.Null) return [];
      if (!takesGroups || old.text === '') return cut(old.text, boundary, names.length);
      const match = old.text.matchAll(boundary).next();
      if (match.done) throw itemError(item, `${label} does not match the pattern.`);
      return match.value.slice(1);
    };
    const replace = (old: Value, item: Value): Value[] => {
      const parts = partsOf(old, item);
      return names.map((name, at) => {
        const part = parts.at(at);
        return named(old.name === undefined ? undefined : name, part === undefined ? NULL : partOf(old, part, options));
      });
    };
    return reshape(list, [{ field: options.field, names, replace }]);
  },
});
