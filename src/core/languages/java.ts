import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { AT_DECORATOR, isInitializer, QUOTED, SLASH_COMMENTS } from './common';
import {
  fieldsUseEachOther,
  GUARD_STAYS,
  HEADER_STAYS,
  INITIALIZER_STAYS,
  keysAndValues,
  ordinalsChange,
  partsOf,
  patternsOverlap,
  positionalValues,
  withoutSemicolon,
} from './declarations';
import { array, callArguments, fallsThrough, imports, parameters, record, statements } from './lists';

/** The arguments of `Map.of`, `Pair.of` and `LocalDate.of` get their meaning from their places, so they are no list. */
const LIST_CALLS =
  /^(?!\w*(?:[Mm]ap|Table|Entry|Pair|Triple|Tuples?\d*|Date|Time|Month|Day|Period|Duration|Range|Path|Locale|Request)\.of$)\w*\.(?:of|asList|ofEntries|newArrayList|newHashSet)$/;
const KNOWN_LIST_CALLS = /(?:List|Set|set|Stream|Seq|Vector)\.of$|(?<!\.of)$/;
const BLOCKS = ['block', 'constructor_body'];
const EXITS = ['break_statement', 'return_statement', 'throw_statement', 'continue_statement', 'yield_statement'];

/** Picks the arguments of some calls. A call is given as `List.of`, without its package and type arguments. */
function isArgumentsOf(...calls: RegExp[]): (node: SyntaxNode) => boolean {
  return ({ type, parent }) => {
    if (type !== 'argument_list' || parent?.type !== 'method_invocation') return false;
    const owner = child(parent, 'object');
    const call = `${(child(owner, 'field') ?? owner)?.text ?? ''}.${child(parent, 'name')?.text ?? ''}`;
    return calls.every((pattern) => pattern.test(call.replace(/^\.(?=asList|newArrayList)/, 'Arrays.')));
  };
}

const isListCall = isArgumentsOf(LIST_CALLS);
const isKnownListCall = isArgumentsOf(LIST_CALLS, KNOWN_LIST_CALLS);
const isMapCall = isArgumentsOf(/[Mm]ap\.of$/);

function isCatchAll(node: SyntaxNode): boolean {
  const isOpen = (label: SyntaxNode): boolean =>
    /^default\b|,\s*default$|^case\s+Object\s/.test(label.text) || child(label, 'guard') !== undefined;
  return node.children.some((label) => label.type === 'switch_label' && isOpen(label));
}

const runsOn = fallsThrough(EXITS, BLOCKS);

function members(container: ListRule['container'], title: string): ListRule {
  return {
    container,
    title,
    fixed: [['static_initializer', 'block'], INITIALIZER_STAYS],
    cautions: [fieldsUseEachOther((node) => passes(node, ['field_declaration', 'constant_declaration']))],
  };
}

const LISTS: readonly ListRule[] = [
  array(['array_initializer', 'element_value_array_initializer']),
  array(isKnownListCall),
  positionalValues((node) => isListCall(node) && !isKnownListCall(node)),
  keysAndValues(isMapCall),
  imports('program', 'import_declaration', (node) => partsOf(node).at(0)?.text, { name: withoutSemicolon }),
  record('enum_body', { title: 'enum', noun: 'constant', members: 'enum_constant', cautions: [ordinalsChange] }),
  members('class_body', 'class'),
  members('enum_body_declarations', 'enum'),
  members(['interface_body', 'annotation_type_body'], 'interface'),
  { container: 'module_body', title: 'module', noun: 'directive', name: withoutSemicolon, sortsEachGroup: true },
  {
    container: 'switch_block',
    title: 'switch',
    noun: 'case',
    name: false,
    fixed: [isCatchAll, GUARD_STAYS],
    joinsNext: (node) => node.type !== 'switch_rule' && runsOn(node),
    cautions: [patternsOverlap((node) => child(child(node, 'switch_label'), 'pattern') !== undefined)],
  },
  { container: ['type_list', 'throws', 'catch_type'], noun: 'type', name: false },
  callArguments((node) => node.type.endsWith('argument_list') && !isListCall(node) && !isMapCall(node)),
  parameters(['formal_parameters', 'inferred_parameters']),
  statements([...BLOCKS, 'switch_block_statement_group'], {
    members: ({ type }) => type !== 'switch_label',
    fixed: ['explicit_constructor_invocation', 'The call of another constructor stayed first'],
  }),
  statements('program', { fixed: [['package_declaration', 'import_declaration'], HEADER_STAYS], cautions: [] }),
];

export const java: Language = {
  name: 'Java',
  languageIds: ['java'],
  extensions: ['java'],
  comments: SLASH_COMMENTS,
  strings: [
    {
      open: /(""")/y,
      escape: 'backslash',
      isMultiline: true,
      blockLines: (lines) => lines.map((line) => line.trimEnd()),
    },
    QUOTED,
  ],
  escapes: { letters: 'bfs', codes: 'u+H{4}|[0-3][0-7]{2}|[0-7]{1,2}', continuation: String.raw`\r?\n` },
  decorator: AT_DECORATOR,
  syntax: {
    grammar: treeSitterGrammar('java'),
    comments: ['line_comment', 'block_comment'],
    texts: 'string_literal',
    bodies: (node) => passes(node, BLOCKS) || (node.field === 'body' && node.parent?.type === 'lambda_expression'),
    namePath: ['name', 'declarator'],
    lists: LISTS,
  },
  literals: {
    isBracedLiteral: isInitializer,
    listCalls: LIST_CALLS,
    nameMarks: [':'],
    argumentMarks: [],
    generics: 'anywhere',
    words: { NaN: 'Double.NaN', Infinity: 'Double.POSITIVE_INFINITY', '-Infinity': 'Double.NEGATIVE_INFINITY' },
  },
};
