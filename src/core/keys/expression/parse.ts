import jsep from 'jsep';
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

function errorIn(source: string, offset: number, cause: string): CollateError {
  const before = offset > 0 ? `, after ${quoted(source.slice(Math.max(0, offset - 15), offset))}` : '';
  return new CollateError(`Column ${offset + 1} of the expression${before}: ${cause}.`);
}

function withStringsAs(filler: string, source: string): string {
  return source.replace(STRING, (text) => filler.repeat(text.length));
}

/** The parser keeps no positions, so the place is that of the first such word outside a string. */
export function errorAtWord(source: string, word: string, cause: string): CollateError {
  return errorIn(source, Math.max(0, withStringsAs(' ', source).indexOf(word)), cause);
}

/** For a text that the parser took for several expressions, or for none. */
export function unjoinedError(source: string): CollateError {
  if (source.trim() === '') return errorIn(source, 0, 'it is empty');
  const gap = /[\p{L}\d_$)\]]\s+(?=[\p{L}\d_$])|[,;]/u.exec(withStringsAs('x', source));
  const cause = 'expected an operator such as && or ==. A name with spaces is written field("Unit Price")';
  return errorIn(source, gap ? gap.index + gap[0].length : 0, cause);
}

export function parseExpression(source: string): jsep.Expression {
  try {
    // The parser would drop the backslash of `\d`, and with it the meaning of a pattern.
    const tree = jsep(source);
    return source.includes('\\')
      ? jsep(source.replace(/\\[^]/g, (escape) => (/[nrt"'\\]/.test(escape[1]) ? escape : `\\${escape}`)))
      : tree;
  } catch (problem) {
    const { index = 0, description = 'it is nested too deeply' } = problem as { index?: number; description?: string };
    const hint = source[index] === '=' ? '; to compare, write ==' : '';
    throw errorIn(
      source,
      Math.min(index, source.length),
      description.replace(/^\w/, (letter) => letter.toLowerCase()) + hint,
    );
  }
}
