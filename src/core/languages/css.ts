import type { Language } from '../syntax/language';
import { lezerGrammar } from '../syntax/lezer';
import type { Caution, ListRule, Member } from '../syntax/listRules';
import { child, type SyntaxNode } from '../syntax/tree';
import { quoted } from '../text/phrases';
import { CAUTIOUS_LITERALS, QUOTED } from './common';
import { imports, whenReordered } from './lists';

/** Shorthands with longhands that are named otherwise than the shorthand and a hyphen. */
const OTHER_LONGHANDS: readonly (readonly [shorthand: RegExp, longhand: RegExp])[] = [
  [/^all$/, /^(?!--)/],
  [/^font$/, /^line-height$/],
  [/^inset$/, /^(?:top|right|bottom|left)$/],
  [/^(?:grid-)?gap$/, /^(?:grid-)?(?:row|column)-gap$/],
  [/^columns$/, /^column-(?:width|count)$/],
  [/^flex-flow$/, /^flex-(?:direction|wrap)$/],
  [/^grid-area$/, /^grid-(?:row|column)(?:-start|-end)?$/],
  [/^place-items$/, /^(?:align|justify)-items$/],
  [/^place-content$/, /^(?:align|justify)-content$/],
  [/^place-self$/, /^(?:align|justify)-self$/],
  [/^white-space$/, /^text-wrap(?:-mode)?$/],
  [/^border-radius$/, /^border-.+-radius$/],
  [/^border-color$/, /^border-(?:top|right|bottom|left)(?:-color)?$/],
  [/^border-style$/, /^border-(?:top|right|bottom|left)(?:-style)?$/],
  [/^border-width$/, /^border-(?:top|right|bottom|left)(?:-width)?$/],
];

/** Properties that are named like longhands, but that no shorthand of a shorter name sets. */
const INDEPENDENT =
  /^(?:--|(?:color|transform|position|content|clip|fill|stroke|perspective|page)-|border-(?:collapse|spacing|.*radius)|flex-(?:direction|wrap|flow)|outline-offset|overflow-(?![xy]$)|font-smoothing)/;

function withoutVendor(property: string): string {
  return property.replace(/^-[a-z]+-/i, '');
}

/** `-webkit-mask` goes by `mask`. Equal names keep their order, so the one that won still wins. */
function propertyOf({ children }: SyntaxNode): string {
  const { text } = children[0];
  return text.startsWith('--') ? text : withoutVendor(text).toLowerCase();
}

function isLonghandOf(shorthand: string, property: string): boolean {
  return (
    (property.startsWith(`${shorthand}-`) && !INDEPENDENT.test(property)) ||
    OTHER_LONGHANDS.some(([short, long]) => short.test(shorthand) && long.test(property))
  );
}

function overrideWarning(loser: string, winner: string): string | undefined {
  if (loser === winner) return `Another value of ${quoted(winner)} now wins`;
  if (isLonghandOf(winner, loser)) return `The shorthand ${quoted(winner)} now overrides ${quoted(loser)}`;
  return isLonghandOf(loser, winner) ? `${quoted(winner)} now overrides the shorthand ${quoted(loser)}` : undefined;
}

const overrides: Caution = (before, after) => {
  // Of declarations that are the same, the last is the one that counts.
  const [oldPlaces, newPlaces] = [before, after].map((all) => new Map(all.map(({ node }, at) => [node.text, at])));
  // For each group of declarations that can override each other, the latest old place of each property so far.
  const groups = new Map<string, Map<string, number>>();
  for (const [at, { node, name = '' }] of after.entries()) {
    if (newPlaces.get(node.text) !== at) continue;
    const place = oldPlaces.get(node.text) ?? 0;
    const group = (child(node, 'Important') ? '!' : '') + (name.startsWith('--') ? name : '');
    const latest = groups.get(group) ?? new Map<string, number>();
    for (const [loser, oldPlace] of latest) {
      const warning = oldPlace > place ? overrideWarning(loser, name) : undefined;
      if (warning !== undefined) return warning;
    }
    groups.set(group, latest.set(name, place));
  }
  return undefined;
};

/** What a rule sets, roughly: `margin-top` counts as `margin`, and `line-height` as `font` too. Layers rank by their order. */
function familiesIn({ node: { text } }: Member): Set<string> {
  const found = text.matchAll(/[{;/]\s*([\w-]+)\s*:|@(layer|apply)\b/g);
  const properties = Array.from(found, (match) => withoutVendor(match.at(1) ?? match[2]));
  const familiesOf = (property: string): string[] => [
    property.replace(/(?<=^\w+)-.*/, ''),
    ...OTHER_LONGHANDS.slice(1).flatMap(([short, long]) =>
      short.test(property) || long.test(property) ? short.source : [],
    ),
  ];
  return new Set(properties.flatMap(familiesOf));
}

const cascade: Caution = (before, after) => {
  const oldPlaces = new Map(before.map(({ node }, at) => [node.text, at]));
  const latest = new Map<string, number>();
  for (const member of after) {
    const place = oldPlaces.get(member.node.text) ?? 0;
    for (const family of familiesIn(member)) {
      if (place < (latest.get(family) ?? 0))
        return 'Rules that set the same property changed their order, so another may now win in the cascade';
      latest.set(family, place);
    }
  }
  return undefined;
};

function bodyOf(rule: SyntaxNode): SyntaxNode | undefined {
  return child(rule, 'Block') ?? child(rule, 'KeyframeList');
}

/** The selectors of a rule, or the `@media …` of an at-rule. */
function preludeOf(rule: SyntaxNode): string {
  const prelude = rule.text.slice(0, (bodyOf(rule)?.start ?? rule.end) - rule.start);
  return prelude.replace(/\s+/g, ' ').trim();
}

const LISTS: readonly ListRule[] = [
  {
    container: 'Block',
    members: 'Declaration',
    noun: 'declaration',
    name: propertyOf,
    separatesWithSemicolons: true,
    keepsCursor: true,
    cautions: [overrides],
  },
  {
    container: 'RuleSet',
    members: ({ type }) => type !== 'Block',
    noun: 'selector',
    name: false,
    // The first selector is where a rule starts, so a cursor on it means the rules.
    isRecord: ({ children }, cursor) => cursor <= children[0].end,
  },
  imports('StyleSheet', 'ImportStatement', ({ text }) => /["'(]+([^"')]*)/.exec(text)?.[1], {
    cautions: [
      whenReordered('ImportStatement', 'The imports changed their order, so another may now win in the cascade'),
    ],
  }),
  {
    container: ({ type, children }) => type === 'StyleSheet' || (type === 'Block' && children.some(bodyOf)),
    noun: 'rule',
    name: preludeOf,
    keepsCursor: true,
    fixed: [(node) => !bodyOf(node), 'No rule moved past a declaration, or a statement such as @charset or @import'],
    cautions: [cascade],
  },
  {
    container: 'KeyframeList',
    noun: 'keyframe',
    name: ({ text }) => text.replace(/^from$/i, '0%').replace(/^to$/i, '100%'),
    joinsNext: 'KeyframeSelector',
    keepsCursor: true,
  },
];

export const css: Language = {
  name: 'CSS',
  languageIds: ['css'],
  extensions: ['css'],
  comments: { line: [], block: ['/*', '*/'] },
  strings: [QUOTED],
  literals: CAUTIOUS_LITERALS,
  syntax: {
    grammar: lezerGrammar(() => import('@lezer/css')),
    comments: ['Comment'],
    texts: 'StringLiteral',
    namePath: [],
    lists: LISTS,
  },
};
