import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { isMark, isWord, type Token } from '../syntax/tokens';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import type { Range } from '../text/lines';
import { HASH_DECORATOR, isNestedLiteral, SLASH_COMMENTS } from './common';
import { GUARD_STAYS, HEADER_STAYS, layoutChanges, neighbour, positionalValues } from './declarations';
import {
  array,
  callArguments,
  implicitValues,
  imports,
  isBodyOf,
  parameters,
  record,
  statements,
  usedBeforeSet,
} from './lists';
import { mayCatchOthers } from './rustArms';

/** `Point {…}` and `use a::{…}`, but not `impl Point {…}`. */
function followsTypeName({ previous }: Token): boolean {
  const isStatement =
    isWord(previous?.previous, 'match', 'impl', 'for', 'trait', 'if', 'while', 'in') ||
    isMark(previous?.previous, '->');
  return isMark(previous, '::') || (previous?.type === 'word' && /^[A-Z]/.test(previous.text) && !isStatement);
}

/** Rust lacks JSON's escapes for control characters. */
function rewriteEscapes(json: string): string {
  return json.replace(/\\(?:u(.{4})|.)/g, (escape, code?: string) => {
    const number = code ?? { '\\b': '8', '\\f': 'c' }[escape];
    return number === undefined ? escape : `\\u{${number}}`;
  });
}

const SCOPES = ['source_file', 'declaration_list', 'block'];
const MACROS_STAY = 'Nothing moved past a macro, or what brings macros in, since only the code after it can use them';

function attributesOf(item: SyntaxNode): string {
  const above = neighbour(item, 'before');
  return above?.type === 'attribute_item' ? attributesOf(above) + above.text : '';
}

/** Whether the order of a type's members matters. It does if the type has a `repr`, or derives an ordering. */
function isOrdered({ parent }: SyntaxNode): boolean {
  return parent?.parent !== undefined && /\brepr\b|Ord\b/.test(attributesOf(parent.parent));
}

/** Only the variants of an enum without data can be cast to numbers. */
function isNumbered(variant: SyntaxNode): boolean {
  const hasData = variant.parent?.children.some((other) => child(other, 'body'));
  return !child(variant, 'value') && (!hasData || isOrdered(variant));
}

function bringsMacros(item: SyntaxNode): boolean {
  return item.type === 'macro_definition' || attributesOf(item).includes('macro_use');
}

function isDerive({ type, parent }: SyntaxNode): boolean {
  return type === 'token_tree' && parent?.type === 'attribute' && parent.children[0].text === 'derive';
}

function derivedTraits({ text, start }: SyntaxNode): Range[] {
  const found = /^\([\w\s:,]*\)$/.test(text) ? text.matchAll(/[\w:]+/g) : [];
  return Array.from(found, ({ index, 0: path }) => ({ start: start + index, end: start + index + path.length }));
}

const pathOf = (node: SyntaxNode): string | undefined => (child(node, 'argument') ?? child(node, 'name'))?.text;
const importing: Partial<ListRule> = { name: pathOf, fixed: [bringsMacros, MACROS_STAY] };

/** The grammar gives the semicolon after a macro as an item of its own. */
const items: Partial<ListRule> = {
  members: (node) => !passes(node, ['inner_attribute_item', 'shebang', 'label']),
  joinsNext: (node) => node.type === 'macro_invocation' && neighbour(node, 'after')?.type === 'empty_statement',
};

/** The expression that ends a block is its value. */
function isValueOfBlock(node: SyntaxNode): boolean {
  return (
    node.parent?.type === 'block' && !/_item$/.test(node.type) && !node.text.endsWith(';') && !neighbour(node, 'after')
  );
}

const LISTS: readonly ListRule[] = [
  array((node) => node.type === 'array_expression' && !child(node, 'length')),
  positionalValues('tuple_expression'),
  record('field_initializer_list'),
  record('struct_pattern', { members: ['field_pattern', 'remaining_field_pattern'] }),
  array('use_list', { noun: 'name' }),
  imports(SCOPES, 'use_declaration', pathOf, importing),
  imports(SCOPES, 'extern_crate_declaration', pathOf, importing),
  imports(SCOPES, (node) => node.type === 'mod_item' && !child(node, 'body'), pathOf, { ...importing, noun: 'module' }),
  { container: isDerive, split: derivedTraits, noun: 'trait' },
  record('enum_variant_list', {
    title: 'enum',
    noun: 'variant',
    hasUniqueNames: false,
    cautions: [implicitValues(isNumbered)],
  }),
  record('field_declaration_list', {
    title: 'struct',
    noun: 'field',
    hasUniqueNames: false,
    cautions: [layoutChanges(isOrdered)],
  }),
  { ...items, container: isBodyOf('impl_item', 'declaration_list'), title: 'impl' },
  { ...items, container: isBodyOf('trait_item', 'declaration_list'), title: 'trait' },
  { ...items, container: isBodyOf('foreign_mod_item', 'declaration_list'), title: 'extern block' },
  {
    container: 'match_block',
    members: (node) => node.type !== 'inner_attribute_item',
    title: 'match',
    noun: 'arm',
    name: (arm) => child(arm, 'pattern')?.text.replace(/^\|\s*/, ''),
    fixed: [mayCatchOthers, GUARD_STAYS],
  },
  callArguments('arguments'),
  parameters(['parameters', 'slice_pattern']),
  statements('block', {
    ...items,
    fixed: [
      (node) => bringsMacros(node) || isValueOfBlock(node),
      'No statement moved past a macro, or the value of the block',
    ],
    cautions: [usedBeforeSet({ isDeferred: 'function_item', isHoisted: 'function_item' })],
  }),
  statements((node) => node.type === 'source_file' || isBodyOf('mod_item', 'declaration_list')(node), {
    ...items,
    noun: 'item',
    members: undefined,
    fixed: [(node) => bringsMacros(node) || passes(node, ['inner_attribute_item', 'shebang']), HEADER_STAYS],
    cautions: [],
  }),
];

export const rust: Language = {
  name: 'Rust',
  languageIds: ['rust'],
  extensions: ['rs'],
  comments: { ...SLASH_COMMENTS, canNest: true },
  strings: [
    { open: /[bc]?r(#*)"/y, close: (opening) => `"${opening[1]}`, escape: 'none', isMultiline: true },
    { open: /[bc]?(")/y, escape: 'backslash', isMultiline: true },
    // Any other apostrophe starts a lifetime.
    { open: /b?(')(?=\\|.')/uy, escape: 'backslash' },
  ],
  escapes: { letters: '0', codes: String.raw`x[0-7]H|u\{H+\}`, continuation: String.raw`\r?\n\s*` },
  decorator: HASH_DECORATOR,
  syntax: {
    grammar: treeSitterGrammar('rust'),
    comments: ['line_comment', 'block_comment'],
    innerComment: /^\/[/*]!/,
    texts: ['string_literal', 'raw_string_literal'],
    attachments: 'attribute_item',
    bodies: 'block',
    opaque: (node) => node.type === 'token_tree' && !isDerive(node),
    namePath: ['name', 'field', 'pattern'],
    lists: LISTS,
  },
  literals: {
    isBracedLiteral: (braces, outer) => isNestedLiteral(braces, outer) ?? followsTypeName(braces),
    hasTuples: true,
    hasMacros: true,
    nameMarks: [':'],
    argumentMarks: [],
    generics: 'afterColons',
    bareParameters: ['|', '|'],
    words: { null: 'None', NaN: 'f64::NAN', Infinity: 'f64::INFINITY', '-Infinity': 'f64::NEG_INFINITY' },
    rewriteEscapes,
  },
};
