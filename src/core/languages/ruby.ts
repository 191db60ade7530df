import type { Language } from '../syntax/language';
import type { ListRule, Member } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, DOUBLE_QUOTED, HASH_COMMENTS, HEREDOC, MOSTLY_RAW_QUOTES } from './common';
import { neighbour } from './declarations';
import { arraysAndRecords, positionsKept } from './keyedLiterals';
import {
  callArguments,
  imports,
  overlappingCases,
  parameters,
  statements,
  usedBeforeSet,
  whenReordered,
} from './lists';

const BODIES = ['program', 'body_statement', 'block_body', 'then', 'else', 'do', 'begin', 'ensure'];
const CLAUSES = ['rescue', 'else', 'ensure', 'uninterpreted'];
const METHOD = /^(?:\w+ +)?def\s+(?:self\.)?([^\s(;]+)/;
const REQUIRE = /^require(?:_relative)?[ (]+(["'][^"'\n]*["'])\)?$/;
const GEM = /^gem[ (]+(["'][^"'\n]*["'])/;
/** Calls that act on the methods above or below them. */
const BARRIER = /^(?:private|protected|public|module_function|alias_method|remove_method|undef_method|ruby2_keywords)/;
const PLAIN_VALUES = ['string', 'simple_symbol', 'delimited_symbol', 'integer', 'nil', 'true', 'false'];

/** How many more heredocs a node opens than it has bodies for. The grammar puts a body after the line that opens it. */
function openHeredocs(node: SyntaxNode): number {
  if (node.type === 'heredoc_body') return -1;
  if (node.type === 'heredoc_beginning') return 1;
  return node.text.includes('<<') ? node.children.reduce((sum, one) => sum + openHeredocs(one), 0) : 0;
}

function heredocObjection({ nodes }: Member): string | undefined {
  return nodes.reduce((sum, node) => sum + openHeredocs(node), 0) === 0
    ? undefined
    : 'this item cannot be moved, because a heredoc would be parted from the line that opens it.';
}

/** For members on lines of their own, which take the bodies of their heredocs along. */
const withHeredocs = {
  joinsNext: (node) => neighbour(node, 'after')?.type === 'heredoc_body',
  objection: heredocObjection,
} satisfies Partial<ListRule>;

function isClassBody({ type, parent }: SyntaxNode): boolean {
  return type === 'body_statement' && parent !== undefined && passes(parent, ['class', 'module', 'singleton_class']);
}

function isDefinition(node: SyntaxNode): boolean {
  const isConstant = node.type === 'assignment' && node.children[0].type === 'constant';
  return isConstant || passes(node, ['class', 'module', 'heredoc_body']) || METHOD.test(node.text);
}

/** A call such as `attr_reader :a` or `has_many :b`. */
function isMacro(node: SyntaxNode): boolean {
  return node.type === 'call' && !isDefinition(node) && !BARRIER.test(node.text);
}

function nameOf(node: SyntaxNode): string | undefined {
  return METHOD.exec(node.text)?.[1] ?? (child(node, 'left') ?? child(node, 'name'))?.text;
}

function mayOverlap({ children }: SyntaxNode): boolean {
  return children.some(({ field, children: [value] }) => field === 'pattern' && !passes(value, PLAIN_VALUES));
}

const definedFirst = usedBeforeSet({ isDeferred: METHOD });

const LISTS: readonly ListRule[] = [
  ...arraysAndRecords(
    {
      literal: ['array', 'hash'],
      spread: ['splat_argument', 'hash_splat_argument'],
      keyOf: (entry) => (entry.type === 'pair' ? entry.children[0] : undefined),
    },
    { objection: heredocObjection },
  ),
  { container: ['string_array', 'symbol_array'], noun: 'word', name: false, hasNoSeparators: true, keepsCursor: true },
  imports(BODIES, REQUIRE, ({ text }) => REQUIRE.exec(text)?.[1]),
  imports(BODIES, GEM, ({ text }) => GEM.exec(text)?.[1], { noun: 'gem' }),
  {
    ...withHeredocs,
    container: isClassBody,
    members: (node) => isMacro(node) || node.type === 'heredoc_body',
    noun: 'call',
    name: false,
    cautions: [
      whenReordered(/^(?!attr_)/, 'The calls changed their order, which callbacks and included modules depend on'),
    ],
  },
  {
    ...withHeredocs,
    container: isClassBody,
    members: (node) => !passes(node, CLAUSES),
    name: nameOf,
    keepsCursor: true,
    fixed: [
      (node) => !isDefinition(node),
      'No member moved past private, an alias or another statement that runs in its place',
    ],
    cautions: [definedFirst],
  },
  {
    ...withHeredocs,
    container: 'case',
    members: ['when', 'heredoc_body'],
    noun: 'case',
    name: false,
    keepsCursor: true,
    cautions: [overlappingCases(mayOverlap)],
  },
  callArguments('argument_list', {
    ...positionsKept('pair', /^(?:[*&]|\.\.\.)/),
    objection: heredocObjection,
  }),
  parameters(
    ['method_parameters', 'lambda_parameters', 'block_parameters'],
    positionsKept(['keyword_parameter'], /^(?:[*&]|\.\.\.|\w+\s*=)/),
  ),
  statements((node) => passes(node, BODIES) && !isClassBody(node), {
    ...withHeredocs,
    members: (node) => !passes(node, CLAUSES),
    name: nameOf,
    fixed: [BARRIER, 'No statement moved past private or its like'],
    cautions: [definedFirst],
  }),
];

export const ruby: Language = {
  name: 'Ruby',
  languageIds: ['ruby'],
  extensions: ['rb', 'rake', 'gemspec', 'ru'],
  fileNames: /^(?:Gem|Rake|Pod|Vagrant|Brew)file$/,
  comments: HASH_COMMENTS,
  strings: [HEREDOC, { ...DOUBLE_QUOTED, isMultiline: true, interpolation: '#{' }, ...MOSTLY_RAW_QUOTES],
  literals: CAUTIOUS_LITERALS,
  syntax: {
    grammar: treeSitterGrammar('ruby'),
    comments: ['comment'],
    texts: ['string', 'heredoc_body', 'uninterpreted'],
    // A signature and a task's description are about what follows them.
    attachments: ({ type, text }) => type === 'call' && /^(?:sig\s*(?:\{|do\b)|desc[ (]+["'])/.test(text),
    namePath: ['name'],
    lists: LISTS,
  },
};
