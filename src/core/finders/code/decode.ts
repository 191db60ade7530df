import { Kind, NULL, type Span, type Value } from '../../model/value';
import type { Language } from '../../syntax/language';
import { numberText } from '../../syntax/numbers';
import { hasCommas, nameLength } from '../../syntax/shape';
import { splitItems, type Item } from '../../syntax/split';
import { stringText } from '../../syntax/strings';
import { isMark, isWord, type Token } from '../../syntax/tokens';
import { notationOf } from './notation';

export function scalarOf(source: string, item: Item, language: Language): Pick<Value, 'kind' | 'text'> {
  const [first, last] = [item[0], item[item.length - 1]];
  const text = source.slice(first.start, last.end);
  const isSigned = item.length === 2 && isMark(first, '-');
  const number =
    last.type === 'number' && (item.length === 1 || isSigned)
      ? numberText((isSigned ? '-' : '') + last.text)
      : undefined;
  if (number !== undefined) return { kind: Kind.Number, text: number };
  if (item.length > 1) return { kind: Kind.Code, text };
  const string = first.type === 'string' && !/b/i.test(first.text) ? stringText(source, first, language) : undefined;
  if (string !== undefined) return { kind: Kind.String, text: string };
  if (isWord(first, 'true', 'false', 'True', 'False')) return { kind: Kind.Boolean, text: text.toLowerCase() };
  return isWord(first, language.literals?.words?.null ?? 'null') ? NULL : { kind: Kind.Code, text };
}

/** The marks that give a value to a member or to an argument. */
function allMarks({ literals }: Language): string[] {
  return literals ? [...literals.nameMarks, ...literals.argumentMarks] : [];
}

/** The brackets that end an item such as `[1]`, `Point{x: 1}` or `dict(a=1)`, with the items between them. */
function containerOf(item: Item, language: Language): { group: Token; items: Item[]; isNamed: boolean } | undefined {
  const group = item[item.length - 1];
  const isTypeName = (token: Token): boolean =>
    token.type === 'word' || token.type === 'group' || isMark(token, '.', '::', '<', '>', ',', '&', '!');
  if (
    group.type !== 'group' ||
    !item.slice(0, -1).every(isTypeName) ||
    isWord(item[0], 'function', 'func', 'class', 'async')
  )
    return undefined;
  const items = splitItems(group.children, language);
  if (!Array.isArray(items)) return undefined;
  const rules = language.literals;
  const hasNames = items.some(
    (one) => nameLength(one, rules, group.text === '(' ? allMarks(language) : undefined) !== undefined,
  );
  if (group.text === '{') {
    const isRecord = rules?.bareBraces === 'object' || (rules?.bareBraces === 'dictOrSet' && items.length === 0);
    return { group, items, isNamed: hasNames || isRecord };
  }
  if (group.text === '[') {
    // Where braces are no records, square brackets may be: `['a' => 1]`.
    const isNamed = hasNames && !rules?.bareBraces && items.every((one) => nameLength(one, rules) !== undefined);
    return item.length === 1 || isMark(group.previous, '!') ? { group, items, isNamed } : undefined;
  }
  if (item.length > 1) return hasNames || isWord(item[0], 'new') ? { group, items, isNamed: hasNames } : undefined;
  const isTuple = !rules?.hasCommaOperator && hasCommas(group);
  return isTuple ? { group, items, isNamed: hasNames } : undefined;
}

/** Decodes what is plainly a value. Anything else is `Code`, which is compared by its text. */
export function decodeItem(source: string, item: Item, isMember: boolean, language: Language): Value {
  const { syntax } = notationOf(language);
  const span: Span = { syntax, source, start: item[0].start, end: item[item.length - 1].end };
  if (isMember) {
    const length = nameLength(item, language.literals, allMarks(language));
    // A shorthand, a spread or a method is its own name.
    if (length === undefined || length + 1 === item.length) {
      const text = source.slice(span.start, span.end);
      return { kind: Kind.Code, text, name: text, span, label: { ...span, end: span.start } };
    }
    const label = { ...span, end: item[length + 1].start };
    const name = scalarOf(source, item.slice(0, length), language).text;
    return { ...decodeItem(source, item.slice(length + 1), false, language), name, label };
  }
  const container = containerOf(item, language);
  if (!container) return { ...scalarOf(source, item, language), span };
  const { group, items, isNamed } = container;
  const isSet = language.literals?.bareBraces === 'dictOrSet' && group.text === '{' && !isNamed;
  const isPlain = item.length === 1 && group.text !== '(' && !isSet;
  return {
    kind: isNamed ? Kind.Object : Kind.Array,
    text: '',
    span: { ...span, open: group.start },
    tag: isPlain ? undefined : source.slice(item[0].start, group.start + 1),
    children: items.map((child) => decodeItem(source, child, isNamed, language)),
  };
}
