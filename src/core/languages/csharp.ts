import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { isInitializer, QUOTED, SLASH_COMMENTS } from './common';
import { BRANCHES, disguiseConditionals, isDirective, scopeOf } from './conditionals';
import {
  fieldsUseEachOther,
  GUARD_STAYS,
  HEADER_STAYS,
  layoutChanges,
  partsOf,
  patternsOverlap,
  positionalValues,
  withoutSemicolon,
} from './declarations';
import { array, callArguments, implicitValues, imports, parameters, record, statements } from './lists';

const SCOPES = ['compilation_unit', 'declaration_list', 'file_scoped_namespace_declaration'];

/** A directive such as `#if` or `#region` ends a list, so nothing moves past it. */
function isCode(node: SyntaxNode): boolean {
  return !isDirective(node);
}

function isBodyOf(owner: string): (node: SyntaxNode) => boolean {
  return (node) => scopeOf(node).type === 'declaration_list' && scopeOf(node).parent?.type === owner;
}

function isField(node: SyntaxNode): boolean {
  return node.type === 'field_declaration' || (node.type === 'property_declaration' && child(node, '=') !== undefined);
}

function hasModifier(node: SyntaxNode, words: RegExp): boolean {
  return node.children.some(({ type, text }) => type === 'modifier' && words.test(text));
}

function isLaidOut(node: SyntaxNode): boolean {
  const owner = node.parent && scopeOf(node.parent).parent;
  const hasLayout = owner?.children.some(
    ({ type, text }) => type === 'struct' || (type === 'attribute_list' && text.includes('StructLayout')),
  );
  return hasLayout === true && isField(node) && !hasModifier(node, /^(?:static|const)$/);
}

function members(kind: string): ListRule {
  return {
    container: isBodyOf(`${kind}_declaration`),
    title: kind,
    cautions: [fieldsUseEachOther((node) => isField(node) && !hasModifier(node, /^const$/)), layoutChanges(isLaidOut)],
  };
}

function setsMembers(node: SyntaxNode): boolean {
  return node.type === 'initializer_expression' && child(node, 'assignment_expression') !== undefined;
}

/** `{ "a", 1 }` in the initializer of a dictionary is the arguments of its `Add`. */
function isEntry({ type, parent }: SyntaxNode): boolean {
  const owner = parent?.type === 'initializer_expression' ? parent.parent?.type : undefined;
  return type === 'initializer_expression' && /object_creation|^assignment/.test(owner ?? '');
}

/** The grammar reads `[1, 2]` as it reads the index in `a?[1, 2]` and in `{ [1, 2] = a }`. */
function isCollection({ type, field, parent }: SyntaxNode): boolean {
  const isIndex = field === 'left' || parent?.type === 'conditional_access_expression';
  return type === 'collection_expression' || (type === 'element_binding_expression' && !isIndex);
}

function isCatchAll(node: SyntaxNode): boolean {
  const isOpen = /^(?:default\b|(?:case\s+)?(?:_\W|var\s|object\s|not\s|[<>]|\{\s*\}))/.test(node.text);
  return (
    isOpen ||
    node.children.some(({ type }) => type === 'when_clause' || /^(?:tuple|list)_pattern$/.test(type)) ||
    /^(?:case\s*)?\([^()]*\b(?:_|var)\b/.test(node.text)
  );
}

function isPattern(node: SyntaxNode): boolean {
  return node.children.some(({ type }) => /^(?:declaration|recursive|type|and|parenthesized)_pattern$/.test(type));
}

const switchCases: Partial<ListRule> = {
  members: (node) => passes(node, ['switch_section', 'switch_expression_arm']),
  title: 'switch',
  noun: 'case',
  name: false,
  fixed: [isCatchAll, GUARD_STAYS],
  cautions: [patternsOverlap(isPattern)],
};

/** A `global using` must stay before the others, so each kind is a list of its own. */
function usings(start: RegExp): ListRule {
  const isUsing = ({ type, text }: SyntaxNode): boolean => type === 'using_directive' && start.test(text);
  return imports([...SCOPES, ...BRANCHES], isUsing, (node) => partsOf(node).at(-1)?.text, { name: withoutSemicolon });
}

const LISTS: readonly ListRule[] = [
  record(setsMembers),
  positionalValues(isEntry, () => true),
  array(
    (node) => (node.type === 'initializer_expression' && !setsMembers(node) && !isEntry(node)) || isCollection(node),
  ),
  record('with_expression', { members: 'with_initializer' }),
  usings(/^global\b/),
  usings(/^using\b/),
  record((node) => scopeOf(node).type === 'enum_member_declaration_list', {
    title: 'enum',
    cautions: [implicitValues((node) => !child(node, 'value'))],
  }),
  ...['class', 'struct', 'interface', 'record'].map(members),
  { ...switchCases, container: 'switch_body', joinsNext: /:$/ },
  { ...switchCases, container: 'switch_expression' },
  {
    container: (node) => node.type === 'attribute_list' && child(node, ',') !== undefined,
    members: 'attribute',
    noun: 'attribute',
  },
  callArguments(['argument_list', 'bracketed_argument_list', 'tuple_expression']),
  parameters(['parameter_list', 'bracketed_parameter_list']),
  statements((node) => passes(scopeOf(node), ['block', 'switch_section']), {
    members: (node) => isCode(node) && /^block$|_statement$/.test(node.type),
  }),
  statements((node) => scopeOf(node).type === 'compilation_unit' || isBodyOf('namespace_declaration')(node), {
    fixed: [({ type }) => /_directive$|^file_scoped|^global_attribute/.test(type), HEADER_STAYS],
    cautions: [],
  }),
];

export const csharp: Language = {
  name: 'C#',
  languageIds: ['csharp'],
  extensions: ['cs'],
  comments: SLASH_COMMENTS,
  strings: [
    { open: /\$*("{3,})/y, escape: 'none', isMultiline: true, blockLines: (lines) => lines.slice(0, -1) },
    { open: /(?:\$@|@\$)(")/y, escape: 'doubling', isMultiline: true, interpolation: '{' },
    { open: /@(")/y, escape: 'doubling', isMultiline: true },
    { open: /\$(")/y, escape: 'backslash', interpolation: '{' },
    QUOTED,
  ],
  escapes: { letters: 'abefv0', codes: 'xH{1,4}|uH{4}|UH{8}' },
  hasPreprocessor: true,
  decorator: /^\[+$/,
  syntax: {
    grammar: treeSitterGrammar('c-sharp', disguiseConditionals),
    comments: ['comment'],
    texts: ['string_literal', 'verbatim_string_literal', 'raw_string_literal', 'interpolated_string_expression'],
    bodies: (node) =>
      passes(node, ['block', 'arrow_expression_clause']) ||
      (node.field === 'body' && node.parent?.type === 'lambda_expression'),
    // The grammar has no node for each member of `new { A = 1 }`.
    opaque: 'anonymous_object_creation_expression',
    namePath: ['name', 'variable_declaration', 'variable_declarator', 'left'],
    lists: LISTS.map((rule) => ({ members: isCode, ...rule })),
  },
  literals: {
    isBracedLiteral: isInitializer,
    nameMarks: ['=', ':'],
    argumentMarks: [':'],
    generics: 'anywhere',
    words: { NaN: 'double.NaN', Infinity: 'double.PositiveInfinity', '-Infinity': 'double.NegativeInfinity' },
  },
};
