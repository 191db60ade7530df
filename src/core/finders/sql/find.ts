// What a cursor or a selection means in SQL.
import { sizeOf, type Collection, type Target } from '../../model/collection';
import { isMark } from '../../syntax/tokens';
import { trimRange, type Range } from '../../text/lines';
import type { Literals } from '../code/literals';
import type { Document, FindList } from '../../formats/format';
import { touchedBy } from '../../layouts/selection';
import { collectionOf, lexSql } from './collection';
import { isQuery, listsAmong, rangeOfItem, type SqlList } from './lists';

function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

class SqlFinder {
  private readonly code: Literals;
  private readonly lists: readonly SqlList[];
  private readonly known = new Map<SqlList, Collection>();

  constructor(text: string) {
    this.code = lexSql(text);
    this.lists = listsAmong(this.code.tokens);
  }

  private read(list: SqlList): Collection {
    const collection = this.known.get(list) ?? collectionOf(this.code, list);
    this.known.set(list, collection);
    return collection;
  }

  atCursor(cursor: Range): Target | undefined {
    const { text } = this.code;
    const holdsCursor = ({ start, end }: Range): boolean =>
      start <= cursor.start && (cursor.end <= end || text.slice(end, cursor.end) === ';');
    const list = this.lists.findLast(holdsCursor);
    const isInSubquery = list && this.code.around(cursor).some(({ group }) => contains(list, group) && isQuery(group));
    return list && !isInSubquery ? { collection: this.read(list) } : undefined;
  }

  inSelection(range: Range): Target | undefined {
    const ends = this.code.tokens.filter((token) => isMark(token, ';') && token.start > range.start);
    if (ends.length > 0 && ends[0].end < range.end && ends[0].next && ends[0].next.start < range.end) return undefined;
    const holdsItem = ({ items }: SqlList): boolean => items.some((item) => contains(range, rangeOfItem(item)));
    const touched = this.lists.filter(holdsItem);
    if (touched.length === 0 || !touched.every((list) => contains(touched[0], list))) return undefined;
    const target = touchedBy(this.read(touched[0]), range);
    return sizeOf(target) > 0 ? target : undefined;
  }
}

export function findInSql({ text }: Document): FindList {
  let finder: SqlFinder | undefined;
  return (selection) => {
    if (!selection) return undefined;
    finder ??= new SqlFinder(text);
    return selection.start === selection.end
      ? finder.atCursor(selection)
      : finder.inSelection(trimRange(text, selection));
  };
}
