import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { isWord } from '../syntax/tokens';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { AT_DECORATOR } from './common';
import { patternsOverlap } from './declarations';
import {
  array,
  callArguments,
  cases,
  implicitValues,
  imports,
  isBodyOf,
  parameters,
  record,
  statements,
  usedBeforeSet,
  whenReordered,
} from './lists';

const IMPORTS = ['import_statement', 'import_from_statement', 'future_import_statement'];
const FIXED_IMPORT = /^from\s+(?:__future__\s|\S+\s+import\s+\*)/;

function isDocstring({ type, children }: SyntaxNode): boolean {
  return type === 'expression_statement' && children[0].type === 'string';
}

/** The docstring of a class or a module stays first. Any later one describes the assignment above it. */
function isMember(node: SyntaxNode): boolean {
  return !isDocstring(node) || node.parent?.children.find(({ type }) => type !== 'comment') !== node;
}

function isDocumented(node: SyntaxNode): boolean {
  const siblings = node.parent?.children ?? [];
  const next = child(node, 'assignment') && siblings.at(siblings.indexOf(node) + 1);
  return next !== undefined && isDocstring(next);
}

/** A function runs later, but its decorators run where it stands. */
const definitions = {
  members: isMember,
  joinsNext: isDocumented,
  cautions: [usedBeforeSet({ isDeferred: 'function_definition' })],
} satisfies Partial<ListRule>;

function isField(node: SyntaxNode): boolean {
  return child(child(node, 'assignment'), 'type') !== undefined;
}

/** `A | B` in an annotation. Elsewhere the bar is an operator. */
function isUnion({ type, parent, children }: SyntaxNode): boolean {
  const isInType = parent !== undefined && (parent.type === 'type' || isUnion(parent));
  return type === 'binary_operator' && children[1].type === '|' && isInType;
}

const LISTS: readonly ListRule[] = [
  array(['list', 'set', 'tuple']),
  record('dictionary'),
  { container: IMPORTS, members: ({ field }) => field === 'name', noun: 'name', name: false },
  imports(
    ['module', 'block'],
    IMPORTS,
    (node) => (child(node, 'module_name') ?? child(node, 'name'))?.text.split(' ')[0],
    {
      fixed: [FIXED_IMPORT, 'No import moved past one from __future__, or one of all names'],
    },
  ),
  {
    ...definitions,
    container: isBodyOf('class_definition', 'block'),
    title: 'class',
    cautions: [
      usedBeforeSet({
        isDeferred: (node) =>
          passes(child(node, 'definition') ?? node, 'function_definition') &&
          !/^@\w+\.(?:setter|deleter|register)/.test(node.text),
      }),
      implicitValues(/^\w+\s*=\s*(?:enum\.)?auto\(\)/),
      whenReordered(
        isField,
        'The fields changed their order, which a dataclass or a named tuple takes its arguments in',
      ),
    ],
  },
  cases(isBodyOf('match_statement', 'block'), /^case\s+(?!None|True|False)[a-zA-Z_]\w*\s*:|^case\b[^:\n]*\sif\s/, {
    title: 'match',
    cautions: [patternsOverlap(/^case\s[^:\n]*[([{]/)],
  }),
  { container: isUnion, title: 'union', isChain: true, name: false },
  { container: ['global_statement', 'nonlocal_statement'], noun: 'name', name: false },
  callArguments('argument_list'),
  parameters(['parameters', 'tuple_pattern', 'list_pattern']),
  { container: ['expression_list', 'pattern_list'], noun: 'item', name: false, cursorReaches: 'literals' },
  statements(['module', 'block'], {
    ...definitions,
    fixed: [FIXED_IMPORT, 'No statement moved past an import from __future__, or one of all names'],
  }),
];

export const python: Language = {
  name: 'Python',
  languageIds: ['python'],
  extensions: ['py', 'pyi'],
  comments: { line: ['#'] },
  strings: [
    { open: /(?:r?[ft]|[ft]r)("""|''')/iy, escape: 'backslash', isMultiline: true, interpolation: '{' },
    { open: /(?:r?[ft]|[ft]r)(["'])/iy, escape: 'backslash', interpolation: '{' },
    { open: /[rbu]{0,2}("""|''')/iy, escape: 'backslash', isMultiline: true },
    { open: /[rbu]{0,2}(["'])/iy, escape: 'backslash' },
  ],
  escapes: {
    letters: 'abfv',
    codes: 'xH{2}|uH{4}|UH{8}|[0-7]{1,3}',
    continuation: String.raw`\r?\n`,
    other: (character) => (/[NUux]/.test(character) ? undefined : `\\${character}`),
  },
  decorator: AT_DECORATOR,
  syntax: {
    grammar: treeSitterGrammar('python'),
    comments: ['comment'],
    texts: 'string',
    namePath: ['name', 'key', 'definition', 'assignment', 'left'],
    lists: LISTS,
  },
  literals: {
    isBracedLiteral: () => true,
    bareBraces: 'dictOrSet',
    hasTuples: true,
    listCalls: /\.of$/,
    nameMarks: [':'],
    argumentMarks: ['='],
    hasComputedKeys: true,
    bareParameters: ['lambda', ':'],
    objection: (token) => (isWord(token, 'for') ? 'this is a comprehension, not a list of items' : undefined),
    words: {
      true: 'True',
      false: 'False',
      null: 'None',
      NaN: 'float("nan")',
      Infinity: 'float("inf")',
      '-Infinity': 'float("-inf")',
    },
  },
};
