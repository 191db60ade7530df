import MarkdownIt, { type Token } from 'markdown-it';
import { checkParsedLength, checkParsedParts, MAX_DEPTH, MAX_MARKDOWN_BLOCKS } from '../../limits';
import { contentStart } from '../../text/lines';

/** A list and its item count as two levels. Past this, the library would take the rest of the text for one item. */
const MAX_NESTING = 2 * MAX_DEPTH + 2;

export type BlockToken = Pick<Token, 'type' | 'tag' | 'level' | 'map' | 'info' | 'content'>;

const KEPT_AT_ANY_LEVEL = new Set([
  'heading_open',
  'fence',
  'html_block',
  'table_open',
  'bullet_list_open',
  'bullet_list_close',
  'ordered_list_open',
  'ordered_list_close',
  'list_item_open',
]);

/**
 * Besides the types above, an outline needs the outermost blocks, the text of a heading, the paragraph that may continue a
 * table, and whatever is nested too deeply.
 */
function isNeeded({ type, level }: BlockToken, previous: BlockToken | undefined): boolean {
  if (type === 'reference_definition') return false;
  if (KEPT_AT_ANY_LEVEL.has(type) || level > 2 * MAX_DEPTH) return true;
  if (type === 'inline') return previous?.type === 'heading_open';
  return level === 0 ? !type.endsWith('_close') : type === 'paragraph_open' && previous?.type === 'table_open';
}

/**
 * The tokens that give the blocks of a text. The library would make three large tokens for each cell of a table, and five
 * for each item of a list, so it is given small ones to fill in, and most are dropped at once.
 */
export function tokensOf(text: string): BlockToken[] {
  checkParsedLength(text, 'Markdown');
  const tokens: BlockToken[] = [];
  // Only the blocks matter, so inline markup is not parsed.
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_NESTING }).disable([
    'inline',
    'linkify',
    'replacements',
    'smartquotes',
  ]);
  let blocks = 0;
  parser.block.State = class extends parser.block.State {
    override push(type: string, tag: string, nesting: number): Token {
      if (nesting < 0) this.level--;
      const token = { type, tag, level: this.level, map: null, info: '', content: '', markup: '' };
      if (nesting > 0) this.level++;
      if (isNeeded(token, tokens.at(-1))) {
        tokens.push(token);
        if (nesting >= 0 && type !== 'inline')
          checkParsedParts(++blocks, MAX_MARKDOWN_BLOCKS, 'Markdown', 'blocks and list items');
      }
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the rules for blocks only set fields
      return token as Token;
    }
  };
  parser.parse(text.slice(contentStart(text)), {});
  return tokens;
}
