import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { isNestedLiteral, QUOTED, SLASH_COMMENTS } from './common';
import { GUARD_STAYS, HEADER_STAYS, layoutChanges, partsOf, patternsOverlap, positionalValues } from './declarations';
import {
  array,
  callArguments,
  implicitValues,
  imports,
  parameters,
  record,
  SIDE_EFFECT_STAYS,
  statements,
  unquoted,
  usedBeforeSet,
} from './lists';

const SEQUENCES = ['slice_type', 'array_type', 'implicit_length_array_type'];
const CASES = ['expression_case', 'type_case', 'communication_case', 'default_case'];

/** The type of a literal. One within another may leave it out, as the rows of `[]Point{{1, 2}}` do. */
function typeOf({ parent }: SyntaxNode): SyntaxNode | undefined {
  if (parent?.type === 'composite_literal') return child(parent, 'type');
  const outer = parent?.parent?.type === 'keyed_element' ? parent.parent.parent : parent?.parent;
  return child(outer && typeOf(outer), parent?.field ?? 'element') ?? child(outer && typeOf(outer), 'element');
}

function kindOf(node: SyntaxNode): 'keyed' | 'mixed' | 'sequence' | 'positional' | undefined {
  if (node.type !== 'literal_value') return undefined;
  if (child(node, 'keyed_element')) return child(node, 'literal_element') ? 'mixed' : 'keyed';
  // The values of a struct name their types, so a literal whose values leave them out is a slice by another name.
  const hasRows = partsOf(node).some(({ text }) => text.startsWith('{'));
  return hasRows || SEQUENCES.includes(typeOf(node)?.type ?? '') ? 'sequence' : 'positional';
}

function pathOf(node: SyntaxNode): string | undefined {
  return unquoted(child(child(node, 'import_spec') ?? node, 'path')?.text);
}

/** gofmt sorts by the path, whatever name an import has. The comment above `"C"` is code for the C compiler. */
const byPath: Partial<ListRule> = { name: pathOf, fixed: [/^(?:import\s+)?(?:_[\s"]|"C")/, SIDE_EFFECT_STAYS] };

/** `_` is no name, so `_ io.Reader = (*File)(nil)` goes by its text. */
function declaredName(node: SyntaxNode): string | undefined {
  const name = child(node, 'name')?.text;
  return name === '_' ? undefined : name;
}

function repeatsExpression(constant: SyntaxNode): boolean {
  return constant.type === 'const_spec' && !child(constant, 'value');
}

/** A constant with no value repeats the expression above it, so each expression must stay at the head of its followers. */
function headsConstants(constant: SyntaxNode): boolean {
  return !repeatsExpression(constant) && (constant.parent?.children.some(repeatsExpression) ?? false);
}

/** In a switch with no value, each case is a condition, and the first that holds wins. */
function isCatchAll({ type, parent }: SyntaxNode): boolean {
  return type === 'default_case' || (type === 'expression_case' && (child(parent, 'value')?.text ?? 'true') === 'true');
}

/**
 * Whether a declaration is outside all functions. Go initializes those in the order that they need, wherever they
 * stand.
 */
function isOfPackage({ parent }: SyntaxNode): boolean {
  return parent === undefined || (parent.type !== 'block' && isOfPackage(parent));
}

const LISTS: readonly ListRule[] = [
  record((node) => kindOf(node) === 'keyed'),
  array((node) => kindOf(node) === 'sequence'),
  array((node) => kindOf(node) === 'mixed', { fixed: ['keyed_element', 'No item moved past one that has an index'] }),
  positionalValues(
    (node) => kindOf(node) === 'positional',
    ({ parent }) => parent?.type !== 'composite_literal',
  ),
  imports('import_spec_list', 'import_spec', pathOf, byPath),
  imports('source_file', (node) => child(node, 'import_spec') !== undefined, pathOf, byPath),
  {
    container: (node) => node.type === 'const_declaration' && child(node, '(') !== undefined,
    noun: 'constant',
    name: declaredName,
    separatesWithSemicolons: true,
    fixed: [headsConstants, 'No constant moved past one whose expression those below it repeat'],
    cautions: [
      implicitValues((node) => repeatsExpression(node) || /\biota\b/.test(node.text)),
      usedBeforeSet({ isDeferred: isOfPackage }),
    ],
  },
  {
    container: 'var_spec_list',
    noun: 'variable',
    name: declaredName,
    separatesWithSemicolons: true,
    cautions: [usedBeforeSet({ isDeferred: isOfPackage })],
  },
  { container: (node) => node.type === 'type_declaration' && child(node, '(') !== undefined, noun: 'type' },
  {
    container: 'field_declaration_list',
    title: 'struct',
    noun: 'field',
    name: (field) => (child(field, 'name') ?? child(field, 'type'))?.text,
    separatesWithSemicolons: true,
    cautions: [layoutChanges(/./)],
  },
  { container: 'interface_type', title: 'interface', separatesWithSemicolons: true },
  { container: (node) => node.type === 'type_elem' && child(node, '|') !== undefined, title: 'union', name: false },
  {
    container: ['expression_switch_statement', 'type_switch_statement', 'select_statement'],
    members: CASES,
    title: 'switch',
    noun: 'case',
    name: false,
    fixed: [isCatchAll, GUARD_STAYS],
    joinsNext: (node) => partsOf(child(node, 'statement_list')).at(-1)?.type === 'fallthrough_statement',
    // Only an interface can match what another case does, and a pointer is no interface.
    cautions: [
      patternsOverlap(
        (node) =>
          node.type === 'type_case' && !/^case\s+(?:\*|\[|nil\b|string\b|bool\b|u?int\d*\b|float\d+\b)/.test(node.text),
      ),
    ],
  },
  callArguments('argument_list'),
  parameters('parameter_list'),
  statements('statement_list', { separatesWithSemicolons: true }),
  statements('source_file', {
    fixed: [['package_clause', 'import_declaration'], HEADER_STAYS],
    cautions: [],
  }),
];

export const go: Language = {
  name: 'Go',
  languageIds: ['go'],
  extensions: ['go'],
  comments: SLASH_COMMENTS,
  strings: [QUOTED, { open: /(`)/y, escape: 'none', isMultiline: true }],
  // Above ASCII, the short codes would be bytes of a character rather than characters.
  escapes: { letters: 'abfv', codes: 'x[0-7]H|uH{4}|UH{8}|[01][0-7]{2}' },
  syntax: {
    grammar: treeSitterGrammar('go'),
    comments: ['comment'],
    texts: ['raw_string_literal', 'interpreted_string_literal'],
    bodies: 'block',
    namePath: ['name', 'key', 'type_spec'],
    lists: LISTS,
  },
  literals: {
    // gofmt puts a space before the braces of a block, and none before those of a literal.
    isBracedLiteral: (braces, outer) =>
      isNestedLiteral(braces, outer) ?? (braces.previous?.end === braces.start && braces.previous.text !== '('),
    nameMarks: [':'],
    argumentMarks: [],
    hasComputedKeys: true,
    needsCommaAtLineEnd: true,
    words: { null: 'nil' },
  },
};
