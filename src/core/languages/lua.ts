import type { Language } from '../syntax/language';
import type { ListRule } from '../syntax/listRules';
import { child } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, QUOTED } from './common';
import { arraysAndRecords } from './keyedLiterals';
import { callArguments, imports, parameters, statements, usedBeforeSet } from './lists';

const BLOCKS = ['chunk', 'block'];
const REQUIRE = /^local\s+\w+\s*=\s*require\s*\(?\s*(["'][^"']*["'])\s*\)?[\w.]*$/;

const LISTS: readonly ListRule[] = [
  ...arraysAndRecords({
    literal: 'table_constructor',
    wrappers: 'field',
    // These give all their values only as the last entry.
    spread: /^(?:\.\.\.|(?:table\.)?unpack\s*\()/,
    keyOf: (entry) => (entry.type === 'field' ? child(entry, 'name') : undefined),
  }),
  imports(BLOCKS, REQUIRE, ({ text }) => REQUIRE.exec(text)?.[1]),
  callArguments('arguments'),
  parameters('parameters'),
  statements(BLOCKS, {
    members: ({ type }) => type !== 'hash_bang_line',
    joinsNext: (node) => node.parent?.children.at(node.parent.children.indexOf(node) + 1)?.type === 'empty_statement',
    fixed: [['return_statement', 'label_statement'], 'No statement moved past a return or a label'],
    // A function sees only the local names that are declared above it.
    cautions: [usedBeforeSet()],
  }),
];

export const lua: Language = {
  name: 'Lua',
  languageIds: ['lua'],
  extensions: ['lua', 'rockspec'],
  comments: { line: ['--'], block: ['--[[', ']]'] },
  strings: [QUOTED, { open: /\[(=*)\[/y, close: ([, level]) => `]${level}]`, escape: 'none', isMultiline: true }],
  literals: CAUTIOUS_LITERALS,
  syntax: {
    grammar: treeSitterGrammar('lua'),
    comments: ['comment'],
    texts: 'string',
    bodies: 'block',
    namePath: ['assignment_statement', 'variable_list', 'name'],
    lists: LISTS,
  },
};
