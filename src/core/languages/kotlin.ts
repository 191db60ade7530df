import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { AT_DECORATOR, CAUTIOUS_LITERALS, DOUBLE_QUOTED, MAYBE_QUOTED, SLASH_COMMENTS } from './common';
import {
  fieldsUseEachOther,
  GUARD_STAYS,
  HEADER_STAYS,
  INITIALIZER_STAYS,
  ordinalsChange,
  partsOf,
  patternsOverlap,
  withoutSemicolon,
} from './declarations';
import { array, callArguments, imports, parameters, record, statements } from './lists';

/** `listOf` and `mutableMapOf`, but not `indexOf` or `maxOf`. */
const LIST_CALLS = /^(?:\w*\.)?\w*(?:list|set|map|array|sequence|flow|bundle)Of(?:NotNull)?$/i;

function isListCall({ type, parent }: SyntaxNode): boolean {
  return type === 'value_arguments' && LIST_CALLS.test(parent?.children[0].text.split('.').at(-1) ?? '');
}

function nameOf(member: SyntaxNode): string | undefined {
  const owner = member.type === 'enum_entry' ? member : child(member, 'variable_declaration');
  return (child(member, 'name') ?? child(owner, 'identifier'))?.text.replaceAll('`', '');
}

/** In a `when` with no subject, each branch is a condition, and the first that holds wins. */
function isCatchAll(branch: SyntaxNode): boolean {
  const isOpen = branch.children.some(
    ({ type, text }) => ['else', 'if', 'range_test'].includes(type) || (type === 'type_test' && text.startsWith('!')),
  );
  return isOpen || !child(branch.parent, 'when_subject');
}

/** A getter runs later, so only a property with a value uses other properties where it stands. */
function hasValue(member: SyntaxNode): boolean {
  return member.type === 'property_declaration' && child(member, '=') !== undefined;
}

/** The grammar may take an annotation with arguments for an expression, and so part it from its declaration. */
function isStrayAnnotation(node: SyntaxNode): boolean {
  const last = partsOf(node).at(-1);
  return (
    node.type === 'annotated_expression' &&
    last !== undefined &&
    (last.type === 'parenthesized_expression' || isStrayAnnotation(last))
  );
}

const LISTS: readonly ListRule[] = [
  array((node) => node.type === 'collection_literal' || isListCall(node)),
  imports('source_file', 'import', (node) => child(node, 'qualified_identifier')?.text, { name: withoutSemicolon }),
  record('enum_class_body', {
    title: 'enum',
    noun: 'constant',
    members: 'enum_entry',
    name: nameOf,
    cautions: [ordinalsChange],
  }),
  {
    container: ['class_body', 'enum_class_body'],
    members: ({ type }) => type !== 'enum_entry',
    title: 'class',
    name: nameOf,
    separatesWithSemicolons: true,
    fixed: ['anonymous_initializer', INITIALIZER_STAYS],
    cautions: [fieldsUseEachOther(hasValue)],
  },
  {
    container: 'when_expression',
    members: 'when_entry',
    title: 'when',
    noun: 'branch',
    name: false,
    separatesWithSemicolons: true,
    fixed: [isCatchAll, GUARD_STAYS],
    cautions: [patternsOverlap(/^is\s/)],
  },
  callArguments((node) => node.type === 'value_arguments' && !isListCall(node)),
  parameters(['function_value_parameters', 'class_parameters']),
  statements(['source_file', 'block', 'lambda_literal'], {
    members: ({ type }) => type !== 'lambda_parameters',
    fixed: [['shebang', 'file_annotation', 'package_header', 'import'], HEADER_STAYS],
    name: nameOf,
    separatesWithSemicolons: true,
    cautions: [fieldsUseEachOther(hasValue)],
  }),
];

export const kotlin: Language = {
  name: 'Kotlin',
  languageIds: ['kotlin'],
  extensions: ['kt', 'kts'],
  comments: { ...SLASH_COMMENTS, canNest: true },
  strings: [
    { open: /(""")/y, escape: 'none', isMultiline: true, interpolation: '${' },
    { ...DOUBLE_QUOTED, interpolation: '${' },
    MAYBE_QUOTED,
  ],
  decorator: AT_DECORATOR,
  syntax: {
    grammar: treeSitterGrammar('kotlin'),
    comments: ['line_comment', 'block_comment'],
    texts: ['string_literal', 'multiline_string_literal'],
    attachments: isStrayAnnotation,
    bodies: ['function_body', 'block', 'lambda_literal'],
    namePath: ['name'],
    lists: LISTS,
  },
  literals: { ...CAUTIOUS_LITERALS, listCalls: LIST_CALLS },
};
