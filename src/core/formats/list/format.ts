import { attempt, CollateError } from '../../errors';
import { languageOf, PLAIN_BRACKETS } from '../../languages';
import type { Target } from '../../model/collection';
import type { Language } from '../../syntax/language';
import { Lexer } from '../../syntax/lexer';
import { contentStart, hasBreak, trimRange, wholeLines, type Range } from '../../text/lines';
import { Literals } from '../../finders/code/literals';
import type { Document, PrintableFormat } from '../format';
import { printEach } from '../../layouts/separated';
import { readInlineList } from './inline';
import { quotedItem } from './quote';

/** The document's language, if that has literals. */
function languageWithLiterals(document: Document): Language | undefined {
  const language = languageOf(document);
  return language?.literals && language;
}

/** A range of any text that is one pair of brackets with items between them. */
function bracketedAt(document: Document, selection: Range): Target | undefined {
  const { text } = document;
  const range = trimRange(text, selection);
  const closer = text.slice(range.start, range.end).replace(/[,;]$/, '').slice(-1);
  if (!['[]', '()', '{}'].includes(text[range.start] + closer)) return undefined;
  return new Literals(text, languageWithLiterals(document) ?? PLAIN_BRACKETS, range).whole();
}

/** As `bracketedAt`, for a text that may well be no list. A list that is too large is still refused, not taken for lines. */
export function tryBracketedAt(document: Document, range: Range): Target | undefined {
  try {
    return bracketedAt(document, range);
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    if (problem.details.code !== 'tooLarge') return undefined;
    // The lines of a log may start and end with brackets too, but the first pair then closes early.
    const lexer = new Lexer(document.text, languageWithLiterals(document) ?? PLAIN_BRACKETS);
    const first = attempt(() => lexer.read(range.start, range.start + 1))?.at(0);
    if (first && first.end < range.end - 1) return undefined;
    throw problem;
  }
}

export const list: PrintableFormat = {
  id: 'list',
  label: 'A list within a line, or a literal in code',
  extensions: [],
  languageIds: [],
  fileType: { languageId: 'plaintext', extension: 'txt' },
  canNestLists: true,
  keepsNames: false,
  hasTypes: false,
  asksForSeparator: true,

  open(document) {
    const { text, delimiter } = document;
    // Reading a text as code is slow, and only a text with a bracket in it can hold a literal.
    const literals = /[[({]/.test(text)
      ? new Literals(text, languageWithLiterals(document) ?? PLAIN_BRACKETS)
      : undefined;
    return (selection, context) => {
      const content = trimRange(text, { start: contentStart(text), end: text.length });
      const literal = selection
        ? literals?.at(selection, context)
        : (literals?.whole() ?? (languageWithLiterals(document) && literals?.first()));
      if (literal) return literal;
      if (!selection && hasBreak(text.slice(content.start, content.end).replace(/[,;|]\s+/g, ''))) {
        throw new CollateError(
          'With format set to list, the text must be one line. Otherwise, select the list or put the cursor in it.',
          {
            prompted:
              'To be read as a list within a line, the text must be one line. Otherwise, select the list or put the cursor in it.',
          },
        );
      }
      const isCursor = selection?.start === selection?.end;
      const range = selection && isCursor ? wholeLines(text, selection) : (selection ?? content);
      return bracketedAt(document, range) ?? { collection: readInlineList(text, range, delimiter) };
    };
  },

  print(out, items, _style, { separator = ', ', quote = 'auto' }) {
    printEach(out, items, separator, (position) => quotedItem(items.value(position), quote, separator));
  },
};
