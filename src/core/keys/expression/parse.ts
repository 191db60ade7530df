import jsep from 'jsep';
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';

for (const [word, like] of Object.entries({ and: '&&', or: '||', in: '<' }))
  jsep.addBinaryOp(word, jsep.binary_ops[like]);

const seenTokens = new WeakSet<jsep.Expression>();
const bracketedTokens = new WeakSet<jsep.Expression>();

// The tree keeps no brackets, but a token in brackets is reported twice: for itself, and for the brackets.
jsep.hooks.add('after-token', ({ node }) => {
  if (node) (seenTokens.has(node) ? bracketedTokens : seenTokens).add(node);
});

const WILDCARD_NODE = 'Wildcard';

// The star of `items[*]` is read as an index of a type of its own.
jsep.hooks.add('gobble-token', function (environment) {
  const { expr, index } = this;
  if (expr[index] !== '*' || !/\[\s*$/.test(expr.slice(0, index)) || !/^\s*\]/.test(expr.slice(index + 1))) return;
  this.index++;
  environment.node = { type: WILDCARD_NODE };
});

export function isWildcard(node: jsep.Expression): boolean {
  return node.type === WILDCARD_NODE;
}

/** Whether a node is a path with a wildcard. A further step then applies to each of its values. */
export function isProjection(expression: jsep.Expression): boolean {
  const node = expression as jsep.CoreExpression;
  return node.type === 'MemberExpression' && (isWildcard(node.property) || isProjection(node.object));
}

/** Whether a node has a minus sign and no brackets, as `-2` has and `(-2)` has not. */
export function isBareNegation(node: jsep.Expression): boolean {
  return node.type === 'UnaryExpression' && node.operator === '-' && !bracketedTokens.has(node);
}

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

function errorIn(source: string, offset: number, cause: string): CollateError {
  const lastWords = source.slice(0, offset).replace(/^.*\s(?=.{12,30}$)|^.+(?=.{30}$)/s, '…');
  const before = offset > 0 ? `, after ${quoted(lastWords)}` : '';
  return new CollateError(`Column ${offset + 1} of the expression${before}: ${cause}.`);
}

function withStringsAs(filler: string, source: string): string {
  return source.replace(STRING, (text) => filler.repeat(text.length));
}

/** An error that points at `word`. The parser keeps no positions, so this finds its first use outside a string. */
export function errorAtWord(source: string, word: string, cause: string): CollateError {
  return errorIn(source, Math.max(0, withStringsAs(' ', source).indexOf(word)), cause);
}

/** The error for an empty expression, or for several with no operator between them. */
export function unjoinedError(source: string): CollateError {
  if (source.trim() === '') return errorIn(source, 0, 'it is empty');
  const gap = /[\p{L}\d_$)\]]\s+(?=[\p{L}\d_$])|[,;]/u.exec(withStringsAs('x', source));
  const cause = 'expected an operator such as && or ==. A name with spaces is written field("Unit Price")';
  return errorIn(source, gap ? gap.index + gap[0].length : 0, cause);
}

/** Rewrites the escapes that the parser mishandles: it drops the backslash of `\d`, and does not know `\u00e9`. */
function withKnownEscapes(source: string): string {
  return source.replace(/\\(?:u([\da-fA-F]{4})|[^])/g, (escape, code?: string) => {
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16)).replace(/["'\\]/, '\\$&');
    return /[nrt"'\\]/.test(escape[1]) ? escape : `\\${escape}`;
  });
}

export function parseExpression(source: string): jsep.Expression {
  // A date without quotes would be read as a subtraction, and would silently match nothing.
  const date = /\b\d{4}-[01]\d-[0-3]\d\b/.exec(withStringsAs(' ', source));
  if (date) throw errorIn(source, date.index, `a date goes in quotes: "${date[0]}"`);
  try {
    // Parse the unchanged source first, so that a syntax error is reported at the column that the user sees.
    const tree = jsep(source);
    return source.includes('\\') ? jsep(withKnownEscapes(source)) : tree;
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
