import { cached } from '../algorithms/cached';
import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, DOUBLE_QUOTED } from './common';
import { arraysAndRecords, fieldsOfEntries, fieldsOfValue, type KeyRules } from './keyedLiterals';
import { unquoted } from './lists';

const TABLES = ['table', 'table_array_element'];

const ENTRIES: KeyRules = {
  literal: ['array', 'inline_table'],
  keyOf: ({ type, children }) => (type === 'pair' ? children[0] : undefined),
};

/** The parts of a key such as `a."b.c"`. */
export function partsOf(key: SyntaxNode): string[] {
  return key.type === 'dotted_key'
    ? key.children.filter(({ isNamed }) => isNamed).flatMap(partsOf)
    : [unquoted(key.text) ?? ''];
}

function pathOf(table: SyntaxNode): string[] {
  return partsOf(table.children[1]);
}

/**
 * `[a.b]` belongs to the last `[[a]]` above it, so the two move as one, with all that stands between them. These are the
 * tables of a document that must therefore stay right before the next.
 */
function joinedTablesOf(document: SyntaxNode): Set<SyntaxNode> {
  const tables = document.children.filter((node) => passes(node, TABLES));
  const latestElements = new Map<string, number>();
  const joined = new Set<SyntaxNode>();
  for (const [at, table] of tables.entries()) {
    const path = pathOf(table);
    const owners = path
      .slice(1)
      .flatMap((_, last) => latestElements.get(JSON.stringify(path.slice(0, last + 1))) ?? []);
    for (const between of tables.slice(owners.at(0) ?? at, at)) joined.add(between);
    if (table.type === 'table_array_element') latestElements.set(JSON.stringify(path), at);
  }
  return joined;
}

const joinedTables = new WeakMap<SyntaxNode, Set<SyntaxNode>>();

function isJoined(table: SyntaxNode): boolean {
  return cached(joinedTables, table.parent ?? table, joinedTablesOf).has(table);
}

const LISTS: readonly ListRule[] = [
  ...arraysAndRecords(ENTRIES),
  {
    container: ['document', ...TABLES],
    members: 'pair',
    noun: 'key',
    name: ({ children }) => partsOf(children[0]).join('.'),
    fields: (pair) => fieldsOfValue(pair, ENTRIES),
    keepsCursor: true,
  },
  {
    container: ({ type, children }) => type === 'document' && children.some((node) => passes(node, TABLES)),
    noun: 'table',
    // The elements of one array of tables have one name, and so keep their order.
    name: (node) => (node.type === 'pair' ? undefined : pathOf(node).join('.')),
    fields: (table) => fieldsOfEntries(table, ENTRIES),
    fixed: ['pair', 'The keys above the first table stayed there'],
    joinsNext: isJoined,
    takesCommentsBelow: true,
  },
];

export const toml: Language = {
  name: 'TOML',
  languageIds: ['toml'],
  extensions: ['toml'],
  fileNames: /^(?:Pipfile|(?:Cargo|poetry|uv)\.lock)$/,
  comments: { line: ['#'] },
  strings: [
    { open: /(""")/y, escape: 'backslash', isMultiline: true },
    { open: /(''')/y, escape: 'none', isMultiline: true },
    DOUBLE_QUOTED,
    { open: /(')/y, escape: 'none' },
  ],
  escapes: { letters: 'bf', codes: 'uH{4}|UH{8}' },
  literals: CAUTIOUS_LITERALS,
  syntax: { grammar: treeSitterGrammar('toml'), comments: ['comment'], texts: 'string', namePath: [], lists: LISTS },
};
