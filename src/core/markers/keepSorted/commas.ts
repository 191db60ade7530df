// In a list that has a comma after every item but the last, whichever item ends up last goes without.
import { Balance } from './balance';
import type { BlockItem } from './item';
import { isBlank } from './letters';

/** The marks of comments that run to the end of their line. */
const LINE_COMMENT_MARKS = ['//', '#', '--', ';'];

/** Where an item's comma goes: on its line number `at`, between `code` and `rest`. */
interface ItemEnd {
  readonly at: number;
  readonly code: string;
  /** A comment with the white space before it, or nothing. */
  readonly rest: string;
}

class Commas {
  /** With a comment mark, a comma goes before such a comment. Without one, it goes at the very end of its line. */
  constructor(private readonly commentMark?: string) {}

  /** Whether an item ends with a comma, for each item that is more than blank lines and comments. */
  presence(items: readonly BlockItem[]): boolean[] {
    return items.map((item) => this.endOf(item)?.code.endsWith(',')).filter((hasComma) => hasComma !== undefined);
  }

  // The comma takes the place of a space before a comment, and leaves one, so that aligned comments stay aligned.

  addLast(items: readonly BlockItem[]): readonly BlockItem[] {
    return this.changeLast(items, ({ code, rest }) => `${code},${rest.startsWith('  ') ? rest.slice(1) : rest}`);
  }

  removeLast(items: readonly BlockItem[]): readonly BlockItem[] {
    return this.changeLast(items, ({ code, rest }) => code.slice(0, -1) + (rest === '' ? '' : ` ${rest}`));
  }

  private changeLast(items: readonly BlockItem[], lineFor: (end: ItemEnd) => string): readonly BlockItem[] {
    for (let position = items.length - 1; position >= 0; position--) {
      const item = items[position];
      const end = this.endOf(item);
      if (end) return items.with(position, { ...item, code: item.code.with(end.at, lineFor(end)) });
    }
    return items;
  }

  private endOf(item: BlockItem): ItemEnd | undefined {
    for (let at = item.code.length - 1; at >= 0; at--) {
      const code = this.withoutComment(item.code[at]);
      if (!isBlank(code)) return { at, code, rest: item.code[at].slice(code.length) };
    }
    return undefined;
  }

  private withoutComment(line: string): string {
    if (this.commentMark === undefined || !line.includes(this.commentMark)) return line;
    const code = line.slice(0, new Balance(this.commentMark).read(line));
    // A mark in the middle of a word, as in `https://`, starts no comment.
    return code !== line && /^$|[\s,]$/.test(code) ? code.trimEnd() : line;
  }
}

/** Returns a helper that moves the commas, if every item but the last ends with one. */
export function separatingCommas(items: readonly BlockItem[], commentMark: string | undefined): Commas | undefined {
  const readings = [new Commas()];
  if (commentMark !== undefined && LINE_COMMENT_MARKS.includes(commentMark)) readings.unshift(new Commas(commentMark));
  for (const commas of readings) {
    const presence = commas.presence(items);
    if (presence.at(-1) === true) return undefined;
    if (presence.length > 1 && presence.indexOf(false) === presence.length - 1) return commas;
  }
  return undefined;
}
