import { CollateError } from '../../errors';
import { languageOf, PLAIN_BRACKETS } from '../../languages';
import type { Target } from '../../model/collection';
import type { Language } from '../../syntax/language';
import { contentStart, hasBreak, lineEnd, lineStart, trimRange, type Range } from '../../text/lines';
import { Literals } from '../code/literals';
import type { Document, Format } from '../format';
import { printEach } from '../separated';
import { inlineText, readInline } from './inline';

/** The document's language, if that has literals. */
function languageWithLiterals(document: Document): Language | undefined {
  const language = languageOf(document);
  return language?.literals && language;
}

/** A stretch of any text that is one pair of brackets with items between them. */
export function bracketedAt(document: Document, selection: Range): Target | undefined {
  const { text } = document;
  const range = trimRange(text, selection);
  if (
    !/^(?:\[\]|\(\)|\{\})$/.test(text[range.start] + text.slice(range.start, range.end).replace(/[,;]$/, '').slice(-1))
  )
    return undefined;
  return new Literals(text, languageWithLiterals(document) ?? PLAIN_BRACKETS, range).whole();
}

export const list: Format = {
  fileType: { languageId: 'plaintext', extension: 'txt' },
  canNestLists: true,

  open(document) {
    const { text, delimiter } = document;
    const literals = new Literals(text, languageWithLiterals(document) ?? PLAIN_BRACKETS);
    return (selection, isOneOfSeveral) => {
      const content = trimRange(text, { start: contentStart(text), end: text.length });
      const literal = selection
        ? literals.at(selection, isOneOfSeveral)
        : (literals.whole() ?? (languageWithLiterals(document) && literals.first()));
      if (literal) return literal;
      if (!selection && hasBreak(text.slice(content.start, content.end).replace(/[,;|]\s+/g, ''))) {
        throw new CollateError('The format list needs a text of one line, a selection, or a cursor in the list.');
      }
      const isCursor = selection?.start === selection?.end;
      const range =
        selection && isCursor
          ? { start: lineStart(text, selection.start), end: lineEnd(text, selection.start) }
          : (selection ?? content);
      return bracketedAt(document, range) ?? { collection: readInline(text, range, true, delimiter) };
    };
  },

  // A list holds its own results; what it turns down has records in it.
  hasFormFor: () => false,

  print(out, items, _style, { separator = ', ' }) {
    printEach(out, items, separator, (position) => inlineText(items.value(position), separator));
  },
};
