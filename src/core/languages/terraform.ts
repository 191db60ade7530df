import type { Language } from '../syntax/language';
import type { ListRule, Member } from '../syntax/listRules';
import { child, passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { CAUTIOUS_LITERALS, DOUBLE_QUOTED, HEREDOC } from './common';
import { arraysAndRecords, fieldsOfEntries, fieldsOfValue, type KeyRules } from './keyedLiterals';
import { callArguments, unquoted } from './lists';

const ENTRIES: KeyRules = {
  literal: ['tuple', 'object'],
  wrappers: ['expression', 'collection_value'],
  keyOf: (entry) => (passes(entry, ['object_elem', 'attribute']) ? entry.children[0] : undefined),
};

/**
 * An attribute's name, or a block's type and labels. Nested blocks of one type are a sequence, as provisioners are, so they
 * get one name and keep their order. A `dynamic "rule"` block is one of the `rule` blocks.
 */
function nameOf(member: SyntaxNode): string {
  const words = member.children.filter((node) => passes(node, ['identifier', 'string_lit']));
  const [type, ...labels] = words.map(({ text }) => unquoted(text) ?? text);
  if (type === 'dynamic') return labels.at(0) ?? type;
  return type === 'provisioner' ? type : [type, ...labels].join(' ');
}

function fieldsOf(member: SyntaxNode): Record<string, string> {
  const body = child(member, 'body');
  return body ? fieldsOfEntries(body, ENTRIES) : fieldsOfValue(member, ENTRIES);
}

function endsInHeredoc(node: SyntaxNode | undefined): boolean {
  return node !== undefined && (node.type === 'heredoc_template' || endsInHeredoc(node.children.at(-1)));
}

/** Nothing may follow the word that ends a heredoc, not even a comma or a bracket. */
function heredocObjection({ node }: Member): string | undefined {
  const { children = [], text = '' } = node.parent ?? {};
  const hasOwnLines = !children.some(({ type }) => type === ',') && /\n\s*\}$/.test(text);
  return endsInHeredoc(node) && !hasOwnLines
    ? 'this heredoc cannot be moved, because nothing may follow it on its last line.'
    : undefined;
}

const inBody = { container: 'body', name: nameOf, fields: fieldsOf } satisfies ListRule;

const LISTS: readonly ListRule[] = [
  ...arraysAndRecords(ENTRIES, { objection: heredocObjection }),
  { ...inBody, members: 'attribute', noun: 'attribute' },
  { ...inBody, members: 'block', noun: 'block' },
  { ...inBody, keepsCursor: true },
  callArguments('function_arguments', { objection: heredocObjection }),
];

export const terraform: Language = {
  name: 'Terraform',
  languageIds: ['terraform', 'terraform-vars', 'hcl'],
  extensions: ['tf', 'tfvars', 'hcl'],
  comments: { line: ['#', '//'], block: ['/*', '*/'] },
  strings: [HEREDOC, { ...DOUBLE_QUOTED, interpolation: '${' }],
  literals: CAUTIOUS_LITERALS,
  syntax: {
    grammar: treeSitterGrammar('hcl'),
    comments: ['comment'],
    texts: ['string_lit', 'quoted_template', 'heredoc_template'],
    namePath: [],
    lists: LISTS,
  },
};
