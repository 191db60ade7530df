// What a cursor or a selection means in SQL.
import { cached } from '../../algorithms/cached';
import { sizeOf, type Collection, type Target } from '../../model/collection';
import { isMark } from '../../syntax/tokens';
import { contains, rangeOfAll, trimRange, type Range } from '../../text/lines';
import type { Literals } from '../code/literals';
import type { ListFinder } from '../../formats/format';
import { touchedBy } from '../../layouts/selection';
import { collectionOf, lexSql } from './collection';
import { isQuery, listsAmong, type SqlList } from './lists';

export class SqlFinder implements ListFinder {
  private readonly code: Literals;
  private readonly lists: readonly SqlList[];
  private readonly known = new Map<SqlList, Collection>();

  constructor(text: string) {
    this.code = lexSql(text);
    this.lists = listsAmong(this.code.tokens);
  }

  private read(list: SqlList): Collection {
    return cached(this.known, list, () => collectionOf(this.code, list));
  }

  atCursor(offset: number): Target | undefined {
    const cursor = { start: offset, end: offset };
    const { text } = this.code;
    const holdsCursor = ({ start, end }: Range): boolean =>
      start <= offset && (offset <= end || text.slice(end, offset) === ';');
    const list = this.lists.findLast(holdsCursor);
    const isInSubquery = list && this.code.around(cursor).some(({ group }) => contains(list, group) && isQuery(group));
    return list && !isInSubquery ? { collection: this.read(list) } : undefined;
  }

  inSelection(selection: Range): Target | undefined {
    const range = trimRange(this.code.text, selection);
    const ends = this.code.tokens.filter((token) => isMark(token, ';') && token.start > range.start);
    if (ends.length > 0 && ends[0].end < range.end && ends[0].next && ends[0].next.start < range.end) return undefined;
    const holdsItem = ({ items }: SqlList): boolean => items.some((item) => contains(range, rangeOfAll(item)));
    const touched = this.lists.filter(holdsItem);
    if (touched.length === 0 || !touched.every((list) => contains(touched[0], list))) return undefined;
    const target = touchedBy(this.read(touched[0]), range);
    return sizeOf(target) > 0 ? target : undefined;
  }
}
