import MarkdownIt, { type Token } from 'markdown-it';
import { checkParsedParts, MAX_DEPTH, MAX_MARKDOWN_BLOCKS } from '../../limits';

/** A list and its item count as two levels. Past this, the library would take the rest of the text for one item. */
const MAX_NESTING = 2 * MAX_DEPTH + 2;

/** For each item of a list: its first line, the line after its last, and how many markers of enclosing items precede its own. */
export interface ItemLines {
  readonly firsts: number[];
  readonly lasts: number[];
  readonly outerMarkers: number[];
}

export interface BlockToken extends Pick<Token, 'type' | 'tag' | 'level' | 'map' | 'info' | 'content'> {
  /** Set on the token that opens a list. Its items have no tokens of their own. */
  items?: ItemLines;
}

const KEPT_AT_ANY_LEVEL = new Set([
  'heading_open',
  'fence',
  'html_block',
  'table_open',
  'bullet_list_open',
  'ordered_list_open',
]);

/**
 * Besides the types above, an outline needs the outermost blocks, the text of a heading, the paragraph that may continue a
 * table, and whatever is nested too deeply.
 */
function isNeeded({ type, level }: BlockToken, previousType: string): boolean {
  if (type === 'reference_definition') return false;
  if (KEPT_AT_ANY_LEVEL.has(type) || level > 2 * MAX_DEPTH) return true;
  if (type === 'inline') return previousType === 'heading_open';
  return level === 0 ? !type.endsWith('_close') : type === 'paragraph_open' && previousType === 'table_close';
}

/** Follows the lists and items that are open, and notes each item's lines on its list when the item closes. */
class ListTracker {
  private readonly lists: ItemLines[] = [];
  private readonly items: BlockToken[] = [];

  /** `line` is the line that the parser has reached. */
  see(token: BlockToken, line: number): void {
    const { type } = token;
    if (type === 'list_item_open') this.items.push(token);
    else if (type === 'list_item_close') this.closeItem(line);
    else if (type.endsWith('_list_open')) this.lists.push((token.items = { firsts: [], lasts: [], outerMarkers: [] }));
    else if (type.endsWith('_list_close')) this.lists.pop();
  }

  private closeItem(last: number): void {
    const first = this.items.pop()?.map?.[0] ?? 0;
    const { firsts, lasts, outerMarkers } = this.lists[this.lists.length - 1];
    firsts.push(first);
    lasts.push(last);
    outerMarkers.push(this.items.filter(({ map }) => map?.[0] === first).length);
  }
}

export function checkBlockCount(count: number): void {
  checkParsedParts(count, MAX_MARKDOWN_BLOCKS, 'Markdown', 'blocks and list items');
}

/**
 * The tokens that give the blocks of a text. The library would make three large tokens for each cell of a table, and five
 * for each item of a list, so it is given small ones to fill in, and most are dropped at once.
 */
export function parseBlocks(text: string): BlockToken[] {
  const tokens: BlockToken[] = [];
  // Only the blocks matter, so inline markup is not parsed.
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_NESTING }).disable([
    'inline',
    'linkify',
    'replacements',
    'smartquotes',
  ]);
  const lists = new ListTracker();
  let blocks = 0;
  let previousType = '';
  parser.block.State = class extends parser.block.State {
    override push(type: string, tag: string, nesting: number): Token {
      if (nesting < 0) this.level--;
      const token = { type, tag, level: this.level, map: null, info: '', content: '', markup: '' };
      if (nesting > 0) this.level++;
      lists.see(token, this.line);
      const isKept = isNeeded(token, previousType);
      previousType = type;
      if (isKept) tokens.push(token);
      if (isKept ? type !== 'inline' : type === 'list_item_open') checkBlockCount(++blocks);
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the rules for blocks only set fields
      return token as Token;
    }
  };
  parser.parse(text, {});
  return tokens;
}
