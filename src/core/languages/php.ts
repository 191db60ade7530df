import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, DOLLAR_QUOTES, HASH_DECORATOR, HEREDOC, MOSTLY_RAW_QUOTES, SLASH_COMMENTS } from './common';
import { partsOf } from './declarations';
import { arraysAndRecords, positionsKept } from './keyedLiterals';
import { callArguments, cases, imports, overlappingCases, parameters, statements, usedBeforeSet } from './lists';

const BLOCKS = ['program', 'compound_statement', 'colon_block'];
const EXITS = ['break_statement', 'return_statement', 'continue_statement', 'exit_statement', 'goto_statement'];
const DECLARATIONS = ['function_definition', 'class_declaration', 'interface_declaration', 'trait_declaration'];
const USE = /^use\s+(?:(function|const)\s+)?\\?([\w\\]*)/i;
/** A case or an arm whose value is a string, a number or a constant. */
const PLAIN_CASE = /^(?:case\s+)?(?:(?:'[^']*'|"[^"$]*"|-?[\w\\.]+(?:::\w+)?)\s*,?\s*)+(?:=>|:(?!:)|;)|^default\b/;

function endsInExit(node: SyntaxNode): boolean {
  const last = partsOf(node).at(-1);
  if (last?.type === 'compound_statement') return endsInExit(last);
  return last !== undefined && (passes(last, EXITS) || /^(?:throw|exit|die)\b/.test(last.text));
}

/** Classes, functions and constants are imported in runs of their own. */
function uses(kind: string | undefined): ListRule {
  const isUse = ({ type, text }: SyntaxNode): boolean =>
    type === 'namespace_use_declaration' && USE.exec(text)?.[1] === kind;
  return imports(BLOCKS, isUse, ({ text }) => USE.exec(text)?.[2]);
}

const overlapping = [overlappingCases(({ text }) => !PLAIN_CASE.test(text))];

const LISTS: readonly ListRule[] = [
  ...arraysAndRecords({
    literal: 'array_creation_expression',
    wrappers: 'array_element_initializer',
    spread: /^\.\.\./,
    keyOf: (entry) => child(entry, '=>') && entry.children[0],
  }),
  ...[undefined, 'function', 'const'].map(uses),
  { container: 'namespace_use_group', noun: 'name', name: false },
  { container: 'declaration_list', members: 'use_declaration', noun: 'trait', name: false },
  {
    container: ['declaration_list', 'enum_declaration_list'],
    keepsCursor: true,
    fixed: ['use_declaration', 'No member moved past the use of a trait'],
  },
  cases('switch_block', 'default_statement', {
    title: 'switch',
    joinsNext: (node) => !endsInExit(node),
    cautions: overlapping,
  }),
  cases('match_block', 'match_default_expression', { title: 'match', cautions: overlapping }),
  { container: 'union_type', title: 'union', isChain: true, name: false },
  callArguments('arguments', positionsKept(/^\w+\s*:(?!:)/, /^\.\.\./)),
  parameters(
    ['formal_parameters', 'list_literal'],
    positionsKept((node) => child(node, 'default_value') !== undefined, 'variadic_parameter'),
  ),
  statements([...BLOCKS, 'case_statement', 'default_statement'], {
    members: (node) => node.field !== 'value' && !passes(node, ['php_tag', 'text', 'text_interpolation']),
    fixed: [
      ['namespace_definition', 'declare_statement', 'namespace_use_declaration'],
      'No statement moved past a namespace, a use or a declare',
    ],
    cautions: [usedBeforeSet({ isDeferred: DECLARATIONS, isHoisted: DECLARATIONS })],
  }),
];

export const php: Language = {
  name: 'PHP',
  languageIds: ['php'],
  extensions: ['php', 'phtml'],
  comments: { ...SLASH_COMMENTS, line: ['//', '#'], except: /#\[/y },
  strings: [HEREDOC, ...DOLLAR_QUOTES, ...MOSTLY_RAW_QUOTES],
  decorator: HASH_DECORATOR,
  literals: { ...CAUTIOUS_LITERALS, listCalls: /^array$/ },
  syntax: {
    grammar: treeSitterGrammar('php'),
    comments: ['comment'],
    texts: ['string', 'encapsed_string', 'heredoc', 'nowdoc'],
    bodies: 'compound_statement',
    namePath: ['const_element', 'property_element', 'name', 'assignment_expression', 'left'],
    lists: LISTS,
  },
};
