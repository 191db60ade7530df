import type { Enclosure, Language, LiteralRules } from '../syntax/language';
import type { ListRule, SyntaxRules } from '../syntax/listRules';
import { endsValue, isMark, isWord, type Token } from '../syntax/tokens';
import { child, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { AT_DECORATOR, QUOTED, SLASH_COMMENTS } from './common';
import {
  array,
  callArguments,
  cases,
  fallsThrough,
  implicitValues,
  imports,
  parameters,
  record,
  SIDE_EFFECT_STAYS,
  statements,
  unquoted,
  usedBeforeSet,
  whenReordered,
} from './lists';
import { classWords } from './markup';

/** Whether the colon ends `case x` or `default`, so that braces after it are a block. */
function endsCaseLabel(colon: Token): boolean {
  let token = colon.previous;
  while (token && !isWord(token, 'case', 'default') && !isMark(token, ':', ';', ',', '?')) token = token.previous;
  return isWord(token, 'case', 'default');
}

function isObject({ previous }: Token, outer: Enclosure | undefined): boolean {
  if (!previous) return outer?.group.text !== '{';
  if (isWord(previous.previous, 'enum') || isWord(previous, 'export', 'type')) return true;
  if (isMark(previous, ':') && outer?.shape === 'block' && endsCaseLabel(previous)) return false;
  // `void` before braces is the return type of a function.
  return !endsValue(previous) && !isMark(previous, '=>', ';', '>') && !isWord(previous, 'else', 'do', 'void');
}

const literals: LiteralRules = {
  isBracedLiteral: isObject,
  bareBraces: 'object',
  hasCommaOperator: true,
  listCalls: /\.of$/,
  nameMarks: [':'],
  argumentMarks: [],
  words: { NaN: 'NaN', Infinity: 'Infinity', '-Infinity': '-Infinity' },
  objection: (token) =>
    isMark(token, '/') && isMark(token.previous, '<') ? 'the text of a JSX element may hold commas' : undefined,
};

const BLOCKS = ['program', 'statement_block'];
const EXITS = ['break_statement', 'return_statement', 'throw_statement', 'continue_statement'];
const FUNCTION = /^(?:export\s+(?:default\s+)?)?(?:declare\s+)?(?:(?:async\s+)?function|interface|type)\b/;
const METHODS = ['method_definition', 'method_signature', 'abstract_method_signature'];

function isReexport(node: SyntaxNode): boolean {
  return node.type === 'export_statement' && child(node, 'source') !== undefined;
}

function isSideEffect(node: SyntaxNode): boolean {
  return node.type === 'import_statement' && !child(node, 'import_clause') && !child(node, 'import_require_clause');
}

function isCaseValue(node: SyntaxNode): boolean {
  return node.parent?.type === 'switch_case' && node.field === 'value';
}

/** `const a = require('a')`, which is how CommonJS imports. */
const REQUIRE = /^(?:const|let|var)\s[^=]+=\s*require\((["'][^"']*["'])\)[\w.]*;?$/;

function isClassAttribute({ type, parent }: SyntaxNode): boolean {
  return type === 'string' && parent?.type === 'jsx_attribute' && /^class(?:Name)?$/.test(parent.children[0].text);
}

function jsxFields(element: SyntaxNode): Record<string, string | undefined> {
  const attributes = (child(element, 'open_tag') ?? element).children.filter(({ type }) => type === 'jsx_attribute');
  return Object.fromEntries(
    attributes.map(({ children }) => [children[0].text, unquoted(children.at(2)?.text)?.replace(/^\{(.*)\}$/s, '$1')]),
  );
}

const moduleOf = (node: SyntaxNode): string | undefined =>
  child(child(node, 'import_require_clause') ?? node, 'source')?.text;

const LISTS: readonly ListRule[] = [
  array('array'),
  record('object'),
  // `{ id, id: key }` reads one property into two variables.
  record('object_pattern', { hasUniqueNames: false, cautions: [usedBeforeSet()] }),
  record(['named_imports', 'export_clause'], {
    noun: 'name',
    name: (node) => node.text.replace(/^type\s+(?!as\b)/, ''),
  }),
  record('enum_body', {
    title: 'enum',
    cautions: [implicitValues(({ type }) => type !== 'enum_assignment'), usedBeforeSet()],
  }),
  array('tuple_type', {
    cautions: [whenReordered(/./, 'The order of a tuple type is its meaning, so its values must change too')],
  }),
  { container: 'interface_body', title: 'interface', separatesWithSemicolons: true },
  { container: 'object_type', title: 'type', separatesWithSemicolons: true },
  { container: 'union_type', title: 'union', isChain: true, name: false },
  { container: 'intersection_type', title: 'intersection', isChain: true, name: false },
  {
    container: 'class_body',
    title: 'class',
    fixed: ['class_static_block', 'No member moved past a static block, which runs in its place'],
    cautions: [usedBeforeSet({ isDeferred: METHODS, isHoisted: METHODS })],
  },
  cases('switch_body', 'switch_default', { title: 'switch', joinsNext: fallsThrough(EXITS, BLOCKS) }),
  classWords(isClassAttribute),
  {
    container: ['jsx_opening_element', 'jsx_self_closing_element'],
    members: ['jsx_attribute', 'jsx_expression'],
    noun: 'attribute',
    name: ({ children }) => children[0].text,
    hasUniqueNames: true,
    fixed: ['jsx_expression', 'No attribute moved past a spread, because that could change which one wins'],
  },
  {
    container: 'jsx_element',
    members: ['jsx_element', 'jsx_self_closing_element'],
    noun: 'element',
    hasNoSeparators: true,
    name: false,
    fields: jsxFields,
  },
  imports(BLOCKS, 'import_statement', moduleOf, { fixed: [isSideEffect, SIDE_EFFECT_STAYS] }),
  imports(BLOCKS, isReexport, moduleOf, { noun: 'export' }),
  imports('program', REQUIRE, ({ text }) => REQUIRE.exec(text)?.[1]),
  callArguments(['arguments', 'type_arguments']),
  parameters(['formal_parameters', 'type_parameters', 'array_pattern']),
  statements([...BLOCKS, 'switch_case', 'switch_default'], {
    members: (node) => node.type !== 'hash_bang_line' && !isCaseValue(node),
    fixed: [
      (node) => isSideEffect(node) || /^(["'])use \w+\1/.test(node.text),
      'No statement moved past a directive, or an import for its side effect',
    ],
    cautions: [usedBeforeSet({ isDeferred: FUNCTION, isHoisted: FUNCTION })],
  }),
];

function syntaxIn(grammar: string): SyntaxRules {
  return {
    grammar: treeSitterGrammar(grammar),
    comments: ['comment'],
    texts: ['string', 'template_string'],
    attachments: 'decorator',
    namePath: [
      'name',
      'key',
      'property',
      'declaration',
      'variable_declarator',
      'function_signature',
      'lexical_declaration',
    ],
    lists: LISTS,
  };
}

export const javascript: Language = {
  name: 'JavaScript',
  languageIds: ['javascript'],
  extensions: ['js', 'mjs', 'cjs'],
  comments: SLASH_COMMENTS,
  strings: [QUOTED, { open: /(`)/y, escape: 'backslash', isMultiline: true, interpolation: '${' }],
  escapes: {
    letters: 'bfv',
    codes: String.raw`xH{2}|uH{4}|u\{H+\}|[0-3][0-7]{0,2}`,
    continuation: String.raw`\r?\n`,
    other: (character) => (/[\dux]/.test(character) ? undefined : character),
  },
  hasRegexes: true,
  decorator: AT_DECORATOR,
  literals,
  syntax: syntaxIn('javascript'),
};

export const jsx: Language = { ...javascript, languageIds: ['javascriptreact'], extensions: ['jsx'] };

export const typescript: Language = {
  ...javascript,
  name: 'TypeScript',
  languageIds: ['typescript'],
  extensions: ['ts', 'mts', 'cts'],
  literals: { ...literals, generics: 'anywhere' },
  syntax: syntaxIn('typescript'),
};

export const tsx: Language = {
  ...typescript,
  languageIds: ['typescriptreact'],
  extensions: ['tsx'],
  syntax: syntaxIn('tsx'),
};
