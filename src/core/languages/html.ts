import type { Language } from '../syntax/language';
import type { Member, SyntaxRules } from '../syntax/listRules';
import { passes, type SyntaxNode } from '../syntax/tree';
import { treeSitterGrammar } from '../syntax/treeSitter';
import { MARKUP_COMMENTS } from './common';
import { neighbour } from './declarations';
import { whenReordered } from './lists';
import { attributes, classWords, siblingElements, tagNameOf, type ElementTypes } from './markup';

const TYPES: ElementTypes = {
  element: ['element', 'script_element', 'style_element'],
  tag: ['start_tag', 'self_closing_tag', 'end_tag'],
  attribute: 'attribute',
  comment: 'comment',
};

const HAS_FIXED_PLACE = /^<(?:head|body|caption|colgroup|thead|tfoot|legend|summary)[\s>]/i;
const LOADS_IN_ORDER = /^<(?:script|style|source|link\s[^>]*stylesheet)\b/i;
const VOID_NAMES = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;

/** The grammar puts the text after `<img>` inside that element, though it can have none. */
function endBeforeText(element: SyntaxNode): number | undefined {
  const hasText = element.children.some(({ type }) => type === 'text' || type === 'entity');
  return hasText && VOID_NAMES.test(tagNameOf(element)) ? element.children[0].end : undefined;
}

function isPreformatted(node: SyntaxNode | undefined): boolean {
  return node?.type === 'element' && (/^(?:pre|textarea)$/i.test(tagNameOf(node)) || isPreformatted(node.parent));
}

/** A definition stays with its term, and Vue's `v-else` with its `v-if`. */
function isContinued(element: SyntaxNode): boolean {
  const next = neighbour(element, 'after');
  if (!next || !passes(next, TYPES.element)) return false;
  return /^dd$/i.test(tagNameOf(next)) || next.children[0].children.some(({ text }) => text.startsWith('v-else'));
}

/** The grammar reads `{% if a %}` in a tag as four attributes, and ends `"{{ t "a" }}"` at its second quote. */
function templateObjection({ node }: Member): string | undefined {
  const isCut = ({ type, text, children }: SyntaxNode): boolean =>
    type === 'attribute' &&
    (/[{}%]|^@(?:if|foreach)$/.test(children[0].text) ||
      text.split(/\{[{%]|<[%?]/).length > text.split(/[%}]?\}|[%?]>/).length);
  return node.parent?.children.some(isCut)
    ? 'this tag holds the code of a template, so Collate cannot be sure where its attributes end.'
    : undefined;
}

const syntax: SyntaxRules = {
  grammar: treeSitterGrammar('html'),
  comments: ['comment'],
  texts: isPreformatted,
  bodies: (node) => isPreformatted(node.parent) && !passes(node, TYPES.tag),
  opaque: 'raw_text',
  namePath: [],
  lists: [
    classWords(
      ({ type, parent }) => type === 'quoted_attribute_value' && /^class$/i.test(parent?.children[0].text ?? ''),
    ),
    attributes(TYPES, {
      objection: templateObjection,
      fixed: [/^v-bind=/, 'No attribute moved past v-bind, because that could change which one wins'],
    }),
    siblingElements((node) => passes(node, ['document', 'element']) && !isPreformatted(node), TYPES, {
      joinsNext: isContinued,
      earlyEnd: endBeforeText,
      fixed: [HAS_FIXED_PLACE, 'No element moved past one that has a fixed place, such as <head> or <thead>'],
      cautions: [
        whenReordered(LOADS_IN_ORDER, 'Scripts, styles or sources changed the order in which they are loaded'),
      ],
    }),
  ],
};

export const html: Language = {
  name: 'HTML',
  languageIds: ['html'],
  extensions: ['html', 'htm'],
  comments: MARKUP_COMMENTS,
  strings: [],
  syntax,
};

export const vue: Language = { ...html, name: 'Vue', languageIds: ['vue'], extensions: ['vue'] };
