import { CollateError, errorAt, misfitError } from '../../errors';
import { sql, sqlWithBackslashes } from '../../languages/sql';
import type { Collection } from '../../model/collection';
import { named, numberValue, stringValue } from '../../model/construct';
import { Kind, NULL, type Value } from '../../model/value';
import { isMark, splitAt, type Token } from '../../syntax/tokens';
import { rangeOfAll } from '../../text/lines';
import { Literals } from '../code/literals';
import { fileTypeOf } from '../code/notation';
import { Siblings } from '../../layouts/siblings/collection';
import { listsAmong, type SqlList } from './lists';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

/** Reads a text with the kind of strings that leaves the fewest doubts. */
export function lexSql(text: string): Literals {
  const standard = new Literals(text, sql);
  if (standard.doubts.length === 0 || !text.includes("\\'")) return standard;
  const escaped = new Literals(text, sqlWithBackslashes);
  return escaped.doubts.length < standard.doubts.length ? escaped : standard;
}

/** Tokens without the comments between them. White space counts only within strings. */
function plainText(text: string, tokens: readonly Token[]): string {
  const parts = tokens.map((token, at) => {
    const isSpaced = at > 0 && !isMark(token, ',') && (tokens[at - 1].end < token.start || isMark(token.previous, ','));
    const own =
      token.type === 'group'
        ? token.text + plainText(text, token.children) + text[token.end - 1]
        : text.slice(token.start, token.end);
    return isSpaced ? ` ${own}` : own;
  });
  return parts.join('');
}

function valueOf(text: string, item: readonly Token[], columns: readonly string[] = []): Value {
  const plain = plainText(text, item);
  if (NUMBER.test(plain)) return numberValue(plain);
  if (/^null$/i.test(plain)) return NULL;
  if (item.length === 1 && /^N?'$/i.test(item[0].text) && item[0].type === 'string')
    return stringValue(plain.slice(item[0].text.length, -1).replaceAll("''", "'"));
  const group = item.at(-1);
  if (group?.type !== 'group') return { kind: Kind.Code, text: plain };
  const children = splitAt(group.children, ',').map((cell) => valueOf(text, cell));
  const attributes = children.slice(0, columns.length).map((cell, at) => named(columns[at], cell));
  return { kind: Kind.Code, text: plain, children, attributes };
}

/** A value from another list, as a constant. A line of digits is a number only among numbers. */
function serialize({ kind, text }: Value, model: Value): string {
  if (kind === Kind.Code || model.children) throw misfitError();
  if (kind <= Kind.Number) return kind <= Kind.Null ? 'NULL' : text;
  if (kind === Kind.Text && model.kind === Kind.Number && NUMBER.test(text)) return text;
  if (text.includes('\\'))
    throw new CollateError('Nothing was changed, because databases differ in how a string holds a backslash.');
  return `'${text.replaceAll("'", "''")}'`;
}

export function collectionOf({ text, language, comments, doubts }: Literals, list: SqlList): Collection {
  const { keyword, items } = list;
  const doubt = doubts.find(({ offset }) => offset >= list.start && offset < list.end);
  if (doubt) throw errorAt(text, doubt.offset, `cannot be sure where the items end: ${doubt.reason}.`);
  const hash = items.flat().find((token) => isMark(token, '#'));
  if (hash) throw errorAt(text, hash.start, 'cannot be sure where the items end: this # may start a comment.');
  const columns = splitAt(list.columns?.children ?? [], ',').map((name) =>
    plainText(text, name).replace(/^["`[]|["`\]]$/g, ''),
  );
  return new Siblings(text, {
    bodies: items.map(rangeOfAll),
    comments,
    description: `SQL ${keyword}`,
    title: keyword,
    noun: keyword === 'IN' ? 'value' : 'row',
    fileType: fileTypeOf(sql),
    valueOf: (row) => valueOf(text, items[row], list.columns && columns),
    serialize: (value) => serialize(value, valueOf(text, items[0])),
    reread(changed, range, count) {
      if (count === 0) throw new CollateError(`Nothing was changed, because ${keyword} needs at least one item.`);
      // An edit further up may have moved the list.
      const isWritten = ({ start, items: found }: SqlList): boolean =>
        start < range.start && found[0][0].start >= range.start;
      return listsAmong(new Literals(changed, language).tokens).find(isWritten)?.items.map(rangeOfAll);
    },
  });
}
