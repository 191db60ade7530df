import type { Language } from './languages';
import type { Item } from './split';
import { endsValue, isMark, isWord, type Token } from './tokens';

/** What a pair of brackets holds: a literal's elements or members, a call's arguments, or statements. */
export type Shape = 'elements' | 'members' | 'arguments' | 'block';

const LIST_FACTORIES = ['of', 'asList', 'ofEntries', 'newArrayList'];

/** Whether an item starts with a name and the mark that gives it a value. */
export function nameLength(item: Item, { family }: Language, isArgument = false): number | undefined {
  const marks = family === 'csharp' || (family === 'python' && isArgument) ? ['=', ':'] : [':'];
  if (isMark(item.at(1), ...marks)) return 1;
  // A key of a Python or Go map may be any expression.
  const colon =
    (family === 'python' || family === 'go') && !isWord(item[0], 'lambda')
      ? item.findIndex((token) => isMark(token, ':'))
      : -1;
  return colon > 0 ? colon : undefined;
}

function startsJavaScriptObject({ previous }: Token, outer: Token | undefined): boolean {
  if (!previous) return outer?.text !== '{';
  if (isWord(previous.previous, 'enum') || isWord(previous, 'export', 'type')) return true;
  return !endsValue(previous) && !isMark(previous, '=>', ';', '>') && !isWord(previous, 'else', 'do');
}

function startsInitializer(group: Token, outerShape: Shape | undefined, { family }: Language): boolean {
  const { previous } = group;
  if (!previous || isMark(previous, ',', ':')) return outerShape !== undefined && outerShape !== 'block';
  if (family === 'go') return previous.end === group.start && previous.text !== '(';
  if (family === 'rust') {
    const isStatement =
      isWord(previous.previous, 'match', 'impl', 'for', 'trait', 'if', 'while', 'in') ||
      isMark(previous.previous, '->');
    return isMark(previous, '::') || (previous.type === 'word' && /^[A-Z]/.test(previous.text) && !isStatement);
  }
  let token: Token | undefined = previous;
  while (token && !isWord(token, 'new', 'enum') && !isMark(token, '=', ';', '=>', '->') && token.text !== '{')
    token = token.previous;
  return isWord(token, 'new', 'enum') || (token === previous && isMark(token, '='));
}

export function shapeOf(
  group: Token,
  outer: Token | undefined,
  outerShape: Shape | undefined,
  language: Language,
): Shape {
  const { family } = language;
  const { previous, children } = group;
  const followsValue = endsValue(previous) && !(family === 'rust' && isMark(previous, '!'));
  if (group.text === '[') return followsValue && previous?.end === group.start ? 'arguments' : 'elements';
  if (group.text === '(') {
    const isTuple =
      (family === 'python' || family === 'rust') &&
      !followsValue &&
      !isMark(previous, '!') &&
      children.some((token) => isMark(token, ','));
    return isTuple || (isWord(previous, ...LIST_FACTORIES) && isMark(previous?.previous, '.'))
      ? 'elements'
      : 'arguments';
  }
  if (children.some((token) => isMark(token, ';'))) return 'block';
  if (family === 'javascript') return startsJavaScriptObject(group, outer) ? 'members' : 'block';
  if (family !== 'python' && !startsInitializer(group, outerShape, language)) return 'block';
  const firstComma = children.findIndex((token) => isMark(token, ','));
  const firstItem = firstComma < 0 ? children : children.slice(0, firstComma);
  return nameLength(firstItem, language) === undefined ? 'elements' : 'members';
}
