import { countBelow } from '../../algorithms/indexes';
import { contentStart } from '../../text/lines';
import { scanLines, spansOf, type Spans } from '../../text/spans';
import type { ParsedYaml } from './parse';

/** At the start of a line, these can be nothing but the start or the end of a document, even within a scalar. */
const MARKER = /^(?:---|\.\.\.)(?:\s|$)/;

/**
 * The lines of each document, from its `---` to its last line that is not blank. Comments right above a `---` go with
 * the document below if a blank line parts them from the one above. Directives, `...` and empty documents belong to none.
 */
export function documentSpans({ text, documents }: ParsedYaml): Spans {
  const { starts, ends } = scanLines(text, contentStart(text));
  const lineAt = (offset: number): number => Math.max(0, countBelow(starts, offset + 1) - 1);
  const lineText = (line: number): string => text.slice(starts[line], ends[line]);
  const isBlank = (line: number): boolean => /^[ \t]*$/.test(lineText(line));
  const commentsAbove = (line: number): number => {
    let first = line;
    while (first > 0 && lineText(first - 1).startsWith('#')) first--;
    return first;
  };

  const heads = documents.map(({ root, marker }) => {
    let line = lineAt(marker ?? root.range[0]);
    // Without a marker, the root's tag or anchor may stand on a line above it.
    while (marker === undefined && line > 0 && /^[!&]/.test(lineText(line - 1))) line--;
    return line;
  });
  const firsts = documents.map(({ marker }, row) => {
    const first = commentsAbove(heads[row]);
    if (marker !== undefined) return row > 0 && isBlank(first - 1) ? first : heads[row];
    return /^#(?:!|cloud-config)/.test(lineText(first)) ? first + 1 : first;
  });
  // Above the first marker, a comment is about the whole file, unless other documents are headed in the same way.
  if (documents[0].marker !== undefined && documents.some(({ marker }, row) => marker && firsts[row] < heads[row]))
    firsts[0] = commentsAbove(heads[0]);

  return spansOf(
    firsts.map((first, row) => {
      const limit = firsts.at(row + 1) ?? starts.length;
      let last = heads[row];
      for (let line = last + 1; line < limit && !MARKER.test(lineText(line)); line++) if (!isBlank(line)) last = line;
      return { start: starts[first], end: ends[last] };
    }),
  );
}
