// No grammar can know what a macro stands for, and one that stands where C has no place for a name hides the lists around
// it. So the parser is given a text of the same length, in which such macros look like what they usually are.

import { TOKEN } from './conditionals';

/** A name in capitals or with two underscores before it, and any arguments on its line. */
const MACRO = /(?:_*[A-Z][A-Z\d_]{2,}|__\w+)\b(?:[ \t]*\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\))?/y;
const CLASS_NAME = /\s+\w+\s*(?:final\b|\{|:(?!:))/y;
const TYPE_AND_NAME = /[ \t]+(?:const\s+)?(?!const\b|volatile\b)[\w:]+(?:<[^;{}]*>)?[\s*&]+[a-zA-Z_~]/y;
const END_OF_LINE = /[ \t]*(?:\/\/.*|\/\*.*\*\/[ \t]*)?\r?\n(?!\s*[{;,=(:.<|])/y;
/** A blank line, a directive, the end of a block, or a label. */
const NO_DECLARATION = /[^\n]*\n[ \t]*(?:[\r\n#}]|$|\w+(?: \w+)?\s*:(?!:)|namespace\b|using\b|extern "|template\b)/y;
const STANDS_ALONE = /^Q_[OGPEDI]|BEGIN|END|PUSH|POP|HEAD/;
const STARTS_EXPRESSION = /^(?:=|return|if|else|while|for|do|case|throw|switch)$/;

/** What has been read of the statement or declaration that a token stands in. */
interface Statement {
  previous: string;
  /** How many parentheses are open. */
  depth: number;
  isExpression: boolean;
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** What the parser is to see for a macro: spaces, an attribute, a directive or, if nothing is given, the macro itself. */
function standInFor(
  macro: string,
  isBefore: (pattern: RegExp) => boolean,
  { previous, depth, isExpression }: Statement,
): string | undefined {
  if (depth > 0 || isExpression || /^__(?:attribute|asm|declspec|extension|typeof)/.test(macro)) return undefined;
  const spaces = ' '.repeat(macro.length);
  if (previous === ')') return spaces;
  if (/^(?:class|struct)$/.test(previous)) return isBefore(CLASS_NAME) ? spaces : undefined;
  if (/^(?:static|inline|extern|virtual|friend|>)$/.test(previous)) return isBefore(TYPE_AND_NAME) ? spaces : undefined;
  if (!/^[;{}:]$/.test(previous)) return undefined;
  const attribute = macro.length > 4 ? `[[${'a'.repeat(macro.length - 4)}]]` : undefined;
  if (isBefore(TYPE_AND_NAME)) return attribute;
  // `{ ONLY }` over several lines is an enum or an initializer.
  if (!isBefore(END_OF_LINE) || (previous === '{' && isBefore(/\s*\}/y))) return undefined;
  return isBefore(NO_DECLARATION) || STANDS_ALONE.test(macro) ? '#'.padEnd(macro.length, 'a') : attribute;
}

function readToken(statement: Statement, token: string): void {
  if (/^[;{}]$/.test(token) && statement.depth === 0) statement.isExpression = false;
  else if (STARTS_EXPRESSION.test(token) && statement.depth === 0) statement.isExpression = true;
  else if (token === '(' && /^[;{}:,]$/.test(statement.previous) && statement.depth === 0)
    statement.isExpression = true;
  if (token === '(') statement.depth++;
  if (token === ')') statement.depth = Math.max(0, statement.depth - 1);
  const qualifiesFunction = statement.previous === ')' && /^(?:const|noexcept|override|final)$/.test(token);
  if (!qualifiesFunction) statement.previous = token;
}

/** `class API A { API int f() NO_THROW; };` becomes `class     A { … int f()         ; };`, with an attribute for the dots. */
export function disguiseMacros(text: string): string {
  const statement: Statement = { previous: ';', depth: 0, isExpression: false };
  let disguised = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (index < disguised.length || /^(?:#|\/[/*])/.test(token)) continue;
    const macro = matchAt(MACRO, text, index) ?? '';
    const isBefore = (pattern: RegExp): boolean => matchAt(pattern, text, index + macro.length) !== undefined;
    const standIn = macro === '' ? undefined : standInFor(macro, isBefore, statement);
    if (standIn === undefined) readToken(statement, token);
    else disguised += text.slice(disguised.length, index) + standIn;
  }
  return disguised + text.slice(disguised.length);
}
