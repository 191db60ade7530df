import { attempt, errorAt } from '../../../errors';
import { Lexer } from '../../../syntax/lexer';
import { splitItems } from '../../../syntax/split';
import type { TreeList } from './members';
import type { ParsedCode } from './parsed';

/**
 * A grammar may read `f<A, B>(1)` as the two comparisons `f < A` and `B > (1)`, with no sign of an error. This throws if
 * the grammar ends a member at a comma that the lexer is sure stands between angle brackets.
 */
export function checkNoCutTypeArguments(code: ParsedCode, { members, brackets }: TreeList): void {
  const { text, language } = code;
  const suspects = members.slice(0, -1).filter(({ start, end }) => {
    const own = text.slice(start, end);
    return own.includes('<') && own.split('<').length > own.split('>').length && text[code.skipForward(end)] === ',';
  });
  if (!brackets || suspects.length === 0) return;
  const lexer = new Lexer(text, language);
  const group = attempt(() => lexer.read(brackets.start, brackets.start + 1))?.at(0);
  const items = group?.end === brackets.end ? splitItems(group.children, language) : undefined;
  if (!Array.isArray(items)) return;
  const cut = suspects.find(({ end }) => items.some((item) => item[0].start < end && item[item.length - 1].end > end));
  if (cut) throw errorAt(text, cut.start, 'cannot be sure where the items end: this < may open type arguments.');
}
