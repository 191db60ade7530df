import type { Language } from '../syntax/language';
import type { Caution, ListRule, Member } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, DOLLAR_QUOTES, HASH_COMMENTS, HEREDOC } from './common';
import { cases, statements, unquoted, usedBeforeSet } from './lists';

const BODIES = ['program', 'compound_statement', 'subshell', 'do_group', 'command_substitution'];
const BRANCHES = ['elif_clause', 'else_clause'];

/** The grammar sometimes reads one word as two, and always does so with a key such as `[a b]=1`. */
function cutWordObjection({ node }: Member): string | undefined {
  const isTouched = node.parent?.children.some((next) => next.start === node.end && next.isNamed);
  return isTouched || /^\[[^\]]*$/.test(node.text) ? 'Collate cannot be sure where this word ends.' : undefined;
}

const optionsAndValues: Caution = (before, after) => {
  const isOption = ({ name }: Member): boolean => name?.startsWith('-') ?? false;
  const followers = new Map(after.map((member, at) => [member, after.at(at + 1)]));
  const parted = before.find((member, at) => {
    const next = before.at(at + 1);
    return isOption(member) && next && !isOption(next) && followers.get(member) !== next;
  });
  return parted && `The option ${parted.node.text} is no longer followed by the word that may be its value`;
};

const words = {
  noun: 'word',
  name: ({ text }) => unquoted(/^\[(.*?)\]\+?=/.exec(text)?.[1] ?? text),
  hasNoSeparators: true,
  keepsCursor: true,
  objection: cutWordObjection,
  cautions: [optionsAndValues],
} satisfies Partial<ListRule>;

/** The plain text at each end of a pattern. `-a*.c` has the ends `-a` and `.c`. */
interface CasePattern {
  readonly prefix: string;
  readonly suffix: string;
  readonly isPlain: boolean;
}

function patternsOf({ children }: SyntaxNode): CasePattern[] {
  return children
    .filter(({ field }) => field === 'value')
    .map(({ text }) => {
      const parts = text.replace(/["'\\]/g, '').split(/[$`].*|[@+!*?]\(.*\)|\[.*\]|[*?]/s);
      return { prefix: parts[0], suffix: parts[parts.length - 1], isPlain: parts.length === 1 };
    });
}

/**
 * Whether a wildcard may match the same text as another pattern. Of two wildcards only the wider counts, as holding it
 * in place is enough.
 */
function mayOverlap(wild: CasePattern, other: CasePattern): boolean {
  if (!other.isPlain && (other.prefix + other.suffix).length < (wild.prefix + wild.suffix).length) return false;
  const startsAlike = other.prefix.startsWith(wild.prefix) || (!other.isPlain && wild.prefix.startsWith(other.prefix));
  const endsAlike = other.suffix.endsWith(wild.suffix) || (!other.isPlain && wild.suffix.endsWith(other.suffix));
  return startsAlike && endsAlike;
}

/** Whether a case has a wildcard that may match what another case does. */
function isWildcard(item: SyntaxNode): boolean {
  const others = item.parent?.children.filter((other) => other !== item && other.type === 'case_item') ?? [];
  return patternsOf(item).some(
    (own) => !own.isPlain && others.flatMap(patternsOf).some((other) => mayOverlap(own, other)),
  );
}

function isCommand(node: SyntaxNode): boolean {
  return (
    node.isNamed && node.field !== 'condition' && node.field !== 'value' && !passes(node, [...BRANCHES, 'comment'])
  );
}

/** Whether a node holds commands. An empty case does not, so a cursor in it means the list of cases. */
function holdsCommands(node: SyntaxNode): boolean {
  return passes(node, [...BODIES, ...BRANCHES, 'if_statement', 'case_item']) && node.children.some(isCommand);
}

function runsInBackground(command: SyntaxNode): boolean {
  const siblings = command.parent?.children ?? [];
  return siblings.at(siblings.indexOf(command) + 1)?.type === '&';
}

const LISTS: readonly ListRule[] = [
  { ...words, container: 'array' },
  { ...words, container: 'for_statement', members: ({ field }) => field === 'value' },
  { ...words, container: 'command', members: ({ field }) => field === 'argument', cursorReaches: 'literals' },
  cases('case_statement', isWildcard, {
    members: 'case_item',
    name: (item) => unquoted(child(item, 'value')?.text),
    hasNoSeparators: true,
    keepsCursor: true,
    fixed: [isWildcard, 'No case moved past a wildcard that may match the same text'],
    joinsNext: (item) => !child(item, ';;'),
  }),
  statements(holdsCommands, {
    members: isCommand,
    separatesWithSemicolons: true,
    fixed: [runsInBackground, 'No command moved past one that runs in the background'],
    cautions: [usedBeforeSet({ isDeferred: 'function_definition' })],
  }),
];

export const shell: Language = {
  name: 'Shell',
  languageIds: ['shellscript'],
  extensions: ['sh', 'bash', 'zsh', 'ksh'],
  fileNames: /^\.(?:(?:ba|z)shrc|(?:bash_|z)?profile)$/,
  comments: HASH_COMMENTS,
  strings: [HEREDOC, ...DOLLAR_QUOTES, { open: /(?<!\\)(')/y, escape: 'none', isMultiline: true }],
  literals: CAUTIOUS_LITERALS,
  syntax: {
    grammar: treeSitterGrammar('bash'),
    comments: ['comment'],
    texts: ['string', 'raw_string', 'ansi_c_string', 'heredoc_redirect'],
    namePath: ['variable_assignment', 'variable_name', 'word'],
    lists: LISTS,
  },
};
