// C and C++. The grammar of C++ extends that of C, so one table serves both.
import type { Language } from '../syntax/language';
import type { ListRule, SyntaxRules } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { disguiseMacros } from './cMacros';
import { CAUTIOUS_LITERALS, DOUBLE_QUOTED, MAYBE_QUOTED, SLASH_COMMENTS } from './common';
import { BRANCHES, disguiseConditionals, isDirective, scopeOf } from './conditionals';
import { fieldsUseEachOther, HEADER_STAYS, layoutChanges, neighbour, partsOf, positionalValues } from './declarations';
import {
  array,
  callArguments,
  fallsThrough,
  implicitValues,
  imports,
  parameters,
  record,
  statements,
  usedBeforeSet,
  whenReordered,
} from './lists';

const EXITS = [
  'break_statement',
  'return_statement',
  'continue_statement',
  'goto_statement',
  'throw_statement',
  'co_return_statement',
];
const COLLECTIONS =
  /\b(?:\w*(?:vector|array|set|list|deque|span)|Q\w*(?:Vector|List|Set)|\w*(?:Vector|Array))\s*<|\bQStringList\b/g;

function isIn(...types: string[]): (node: SyntaxNode) => boolean {
  return (node) => passes(scopeOf(node), types);
}

/** A directive or an access label ends a list, so nothing moves past it. */
function isCode(node: SyntaxNode): boolean {
  return !isDirective(node) && node.type !== 'access_specifier';
}

/** The nodes from a declaration down to its name. Those of `int *f()` are the declaration, `*f()`, `f()` and `f`. */
function declaratorsOf(node: SyntaxNode): SyntaxNode[] {
  const isWrapper = passes(node, [
    'template_declaration',
    'friend_declaration',
    'reference_declarator',
    'parenthesized_declarator',
  ]);
  const inner =
    node.type === 'operator_cast' ? undefined : isWrapper ? partsOf(node).at(-1) : child(node, 'declarator');
  return inner ? [node, ...declaratorsOf(inner)] : [node];
}

function nameOf(member: SyntaxNode): string | undefined {
  const last = declaratorsOf(member).at(-1) ?? member;
  if (/identifier$|^(?:destructor|operator)_name$/.test(last.type)) return last.text;
  return (child(last, 'name') ?? child(child(last, 'type'), 'name'))?.text;
}

/** `void (*f)()` is a field, though it has parameters. */
function isFunction(member: SyntaxNode): boolean {
  const path = declaratorsOf(member);
  return path.at(-2)?.type === 'function_declarator' || path.at(-1)?.type === 'operator_cast';
}

function isField(member: SyntaxNode): boolean {
  const isNestedType = !child(member, 'declarator') && nameOf(member) !== undefined;
  return member.type === 'field_declaration' && !isFunction(member) && !isNestedType && !/^static\b/.test(member.text);
}

/** `char rest[]` must be the last field. */
function isFlexibleArray(member: SyntaxNode): boolean {
  return isField(member) && /\[\s*0?\s*\]\s*;$/.test(member.text);
}

/** How many levels of braces are lists for sure, by the type that they initialize. Deeper ones may be structs. */
function listLevelsOf(owner: SyntaxNode | undefined): number {
  const declaration = owner?.type === 'init_declarator' ? owner.parent : owner;
  const declared = child(declaration, 'type');
  const type = child(declared, 'body') ? '' : (declared?.text ?? '');
  const [outsideMap, ...inMap] = type.split(/(?:map|Map|Hash)\s*</);
  const dimensions = (child(owner, 'declarator') ?? declared)?.text.match(/\[/g)?.length ?? 0;
  const isLooped = owner?.type === 'for_range_loop';
  return (
    dimensions +
    (outsideMap.split(/pair|tuple/)[0].match(COLLECTIONS)?.length ?? 0) +
    Number(inMap.length > 0 || isLooped)
  );
}

function kindOf(node: SyntaxNode): 'designated' | 'mixed' | 'sequence' | 'positional' | undefined {
  if (node.type !== 'initializer_list') return undefined;
  if (child(node, 'initializer_pair'))
    return partsOf(node).every((item) => item.type === 'initializer_pair' || isDirective(item))
      ? 'designated'
      : 'mixed';
  let [owner, level] = [node.parent, 1];
  for (; owner?.type === 'initializer_list'; owner = owner.parent) level++;
  return level <= listLevelsOf(owner) ? 'sequence' : 'positional';
}

/** In a table that ends with `NULL` or `{ 0 }`, that item tells the program where to stop. */
function isTerminator(item: SyntaxNode): boolean {
  return (
    /^(?:NULL|nullptr|\{(?:[\s,]|0\b|NULL|nullptr|\/\*.*?\*\/)*\}|\{\s*(?:NULL|nullptr)\b.*)$/s.test(item.text) &&
    !neighbour(item, 'after')
  );
}

const runsOn = fallsThrough(EXITS, ['compound_statement', 'case_statement', 'preproc_if', 'preproc_ifdef']);

/** Whether control can run into a case, or into an `#if` around cases, from the code above it. */
function isRunInto(node: SyntaxNode): boolean {
  const above = neighbour(node, 'before');
  if (!above || above.field !== undefined)
    return node.parent !== undefined && passes(node.parent, BRANCHES) && isRunInto(node.parent);
  return passes(above, BRANCHES) ? runsOn(above) || isRunInto(above) : !passes(above, EXITS) && runsOn(above);
}

function isFixedCase(node: SyntaxNode): boolean {
  return !child(node, 'value') || (neighbour(node, 'before')?.type !== 'case_statement' && isRunInto(node));
}

/** A `#define` and a call of a macro may move. Other directives, and macros such as `BEGIN_DECLS`, act on what follows them. */
function keepsItsPlace(node: SyntaxNode): boolean {
  return isDirective(node) && !/^#\s*define\b|^\w+\(/.test(node.text);
}

function headerOf(include: SyntaxNode): string | undefined {
  return child(include, 'path')?.text.replace(/^<(.*)>$/, '$1');
}

function members(kind: string, cautions: ListRule['cautions']): ListRule {
  const isDefinition = (member: SyntaxNode): boolean => !isFunction(member) && !isField(member);
  return {
    container: (node) => isIn('field_declaration_list')(node) && scopeOf(node).parent?.type === `${kind}_specifier`,
    title: kind,
    name: nameOf,
    fixed: [isFlexibleArray, 'The array with no size stayed last'],
    cautions: [
      ...(cautions ?? []),
      fieldsUseEachOther(isField),
      usedBeforeSet({ isHoisted: (member) => !isDefinition(member) }),
    ],
  };
}

function listsWith(designatedCautions: ListRule['cautions']): ListRule[] {
  const lists: ListRule[] = [
    record((node) => kindOf(node) === 'designated', {
      name: ({ text }) => text.split(/\s*=/)[0].replace(/^\./, ''),
      cautions: designatedCautions,
    }),
    array((node) => kindOf(node) === 'sequence', { fixed: [isTerminator, 'The item that marks the end stayed last'] }),
    array((node) => kindOf(node) === 'mixed', {
      fixed: [/./, 'Nothing moved, because only some of the values name their places'],
    }),
    positionalValues(
      (node) => kindOf(node) === 'positional',
      ({ parent }) => parent !== undefined && kindOf(parent) === 'sequence',
    ),
    imports(isIn('translation_unit', 'declaration_list'), 'preproc_include', headerOf),
    imports(
      isIn('translation_unit', 'declaration_list', 'compound_statement'),
      'using_declaration',
      (node) => partsOf(node).at(-1)?.text,
    ),
    record(isIn('enumerator_list'), {
      title: 'enum',
      name: nameOf,
      cautions: [implicitValues((node) => !child(node, 'value')), usedBeforeSet()],
    }),
    members('struct', [layoutChanges(isField)]),
    members('class', [layoutChanges(isField)]),
    members('union', []),
    {
      container: isIn('compound_statement'),
      members: 'case_statement',
      title: 'switch',
      noun: 'case',
      name: false,
      fixed: [isFixedCase, 'No case moved past the default, or past one that the code above it runs into'],
      joinsNext: runsOn,
    },
    callArguments('argument_list'),
    parameters('parameter_list'),
    statements(isIn('translation_unit', 'declaration_list', 'compound_statement', 'case_statement'), {
      members: (node) => node.field === undefined && node.type !== 'case_statement',
      fixed: [keepsItsPlace, HEADER_STAYS],
      name: nameOf,
      cautions: [usedBeforeSet({ isDeferred: /^#/ })],
    }),
  ];
  return lists.map((rule) => ({ members: isCode, ...rule }));
}

function syntaxIn(grammar: string, lists: readonly ListRule[]): SyntaxRules {
  return {
    grammar: treeSitterGrammar(grammar, (text) => disguiseConditionals(disguiseMacros(text))),
    comments: ['comment'],
    texts: ['string_literal', 'raw_string_literal'],
    bodies: 'compound_statement',
    opaque: 'preproc_arg',
    namePath: ['type_identifier'],
    lists,
  };
}

export const c: Language = {
  name: 'C',
  languageIds: ['c'],
  extensions: ['c'],
  comments: SLASH_COMMENTS,
  strings: [DOUBLE_QUOTED, MAYBE_QUOTED],
  hasPreprocessor: true,
  literals: CAUTIOUS_LITERALS,
  syntax: syntaxIn('c', listsWith([])),
};

/** A `.h` file may be in either language, and this grammar reads both. */
export const cpp: Language = {
  ...c,
  name: 'C++',
  languageIds: ['cpp', 'cuda-cpp'],
  extensions: ['cpp', 'cc', 'cxx', 'h', 'hpp', 'hh', 'hxx', 'ino', 'cu', 'cuh'],
  strings: [
    {
      open: /(?:u8|[uUL])?R"([^\s()\\]*)\(/y,
      close: (opening) => `)${opening[1]}"`,
      escape: 'none',
      isMultiline: true,
    },
    ...c.strings,
  ],
  syntax: syntaxIn(
    'cpp',
    listsWith([whenReordered(/^\./, 'C++ wants designated initializers in the order of the fields')]),
  ),
};
