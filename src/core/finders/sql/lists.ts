import { isMark, splitAt, type Token } from '../../syntax/tokens';
import type { Range } from '../../text/lines';

/** The values of an `IN (…)`, or the rows of a `VALUES`. The range starts at that keyword. */
export interface SqlList extends Range {
  readonly keyword: 'IN' | 'VALUES';
  readonly items: readonly (readonly Token[])[];
  /** The names in `INSERT INTO t (a, b)`. */
  readonly columns?: Token;
}

function isKeyword(token: Token | undefined, ...keywords: string[]): boolean {
  return token?.type === 'word' && keywords.includes(token.text.toUpperCase());
}

function isParenthesized(token: Token | undefined): token is Token {
  return token?.type === 'group' && token.text === '(';
}

export function isQuery({ children }: Token): boolean {
  return isKeyword(children.at(0), 'SELECT', 'WITH', 'VALUES', 'TABLE');
}

function rowsAfter(keyword: Token): Token[][] {
  const rows: Token[][] = [];
  for (let first = keyword.next; first;) {
    const group = isKeyword(first, 'ROW') ? first.next : first;
    if (!isParenthesized(group)) break;
    rows.push(group === first ? [group] : [first, group]);
    first = isMark(group.next, ',') ? group.next?.next : undefined;
  }
  return rows;
}

function listAfter(token: Token): SqlList | undefined {
  const { start, next, previous } = token;
  if (isKeyword(token, 'IN') && isParenthesized(next) && !isQuery(next)) {
    const items = splitAt(next.children, ',');
    return items.every((item) => item.length > 0) ? { keyword: 'IN', start, end: next.end, items } : undefined;
  }
  // After an operator, `VALUES(a)` is a function of MySQL.
  const items = isKeyword(token, 'VALUES') && !isMark(previous, '=', '+', '-') ? rowsAfter(token) : [];
  const end = items.at(-1)?.at(-1)?.end;
  const columns = isParenthesized(previous) ? previous : undefined;
  return end === undefined ? undefined : { keyword: 'VALUES', start, end, items, columns };
}

/** All lists among some tokens, each before those within it. */
export function listsAmong(tokens: readonly Token[]): SqlList[] {
  return tokens.flatMap((token) => (token.type === 'group' ? listsAmong(token.children) : (listAfter(token) ?? [])));
}
