// Arrays and records in the languages of scripts and settings, where one kind of brackets often serves for both.
import type { ListRule } from '../syntax/listRules';
import { passes, type NodeTest, type SyntaxNode } from '../syntax/tree';
import { array, record, unquoted } from './lists';

/** How a language writes its literals. */
export interface KeyRules {
  /** The nodes that are arrays or records. */
  readonly literal: NodeTest;
  /** Nodes that only wrap the one node in them. */
  readonly wrappers?: NodeTest;
  /** Entries that bring in those of another literal. */
  readonly spread?: NodeTest;
  /** The node of an entry's key, or undefined if the entry has no key. */
  keyOf(entry: SyntaxNode): SyntaxNode | undefined;
}

function entriesOf({ children }: SyntaxNode): SyntaxNode[] {
  return children.filter(({ isNamed, type, text }) => isNamed && type !== 'comment' && !/^[[\]{}]$/.test(text));
}

/** `"a"` and the symbol `:a` both give `a`. */
function plainText({ text }: SyntaxNode): string {
  return unquoted(text.replace(/^:(?=[\w"'])/, '')) ?? text;
}

/** The keys and values of the entries of a node. */
export function fieldsOfEntries(parent: SyntaxNode, rules: KeyRules): Record<string, string> {
  return Object.fromEntries(
    entriesOf(parent).flatMap((entry) => {
      const key = rules.keyOf(entry);
      return key ? [[plainText(key), plainText(entry.children[entry.children.length - 1])]] : [];
    }),
  );
}

/** The fields of the record that an entry is, or has as its value. */
export function fieldsOfValue(entry: SyntaxNode, rules: KeyRules): Record<string, string> {
  let value = rules.keyOf(entry) ? entry.children[entry.children.length - 1] : entry;
  while (passes(value, rules.wrappers) && value.children.length === 1) [value] = value.children;
  return passes(value, rules.literal) ? fieldsOfEntries(value, rules) : {};
}

/** The rules for literals in which every entry has a key, and for all others. */
export function arraysAndRecords(rules: KeyRules, more?: Partial<ListRule>): ListRule[] {
  const name = (entry: SyntaxNode): string | undefined => {
    const key = rules.keyOf(entry);
    return key && plainText(key);
  };
  const isRecord = (node: SyntaxNode): boolean => {
    const entries = passes(node, rules.literal) ? entriesOf(node).filter((one) => !passes(one, rules.spread)) : [];
    return entries.length > 0 && entries.every((entry) => rules.keyOf(entry));
  };
  // `:a` and `"a"` sort as one name, but neither is a duplicate of the other.
  const hasLookalikes = (node: SyntaxNode): boolean => {
    const keys = entriesOf(node).flatMap((entry) => rules.keyOf(entry) ?? []);
    const kinds = keys.map((key) => `${key.type.includes('string')} ${plainText(key)}`);
    return new Set(kinds).size > new Set(keys.map(plainText)).size;
  };
  const shared: Partial<ListRule> = {
    members: ({ text }) => !/^[[\]{}]$/.test(text),
    fields: (entry) => fieldsOfValue(entry, rules),
    // Without a comma, two entries that come to share a line would be one.
    separatesWithSemicolons: true,
    fixed:
      rules.spread === undefined
        ? undefined
        : [rules.spread, 'No item moved past a spread, because that could change the meaning'],
    ...more,
  };
  return [
    record((node) => isRecord(node) && !hasLookalikes(node), { name, ...shared }),
    { container: (node) => isRecord(node) && hasLookalikes(node), name, ...shared },
    array((node) => passes(node, rules.literal) && !isRecord(node), shared),
  ];
}

/** Keeps arguments or parameters in their places if they are spreads, or are positional beside some that are not. */
export function positionsKept(keyword: NodeTest, spread: NodeTest): Pick<ListRule, 'fixed'> {
  const isFixed = (node: SyntaxNode): boolean =>
    passes(node, spread) ||
    (!passes(node, keyword) && (node.parent?.children ?? []).some((one) => passes(one, keyword)));
  return { fixed: [isFixed, 'Positional arguments stayed before keywords, and none moved past a spread'] };
}
