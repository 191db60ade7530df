import type { Language } from '../syntax/language';
import { lezerGrammar } from '../syntax/lezer';
import { child, type SyntaxNode } from '../syntax/tree';
import { MARKUP_COMMENTS } from './common';
import { attributes, classWords, siblingElements, tagNameOf, type ElementTypes } from './markup';

const TYPES: ElementTypes = {
  element: 'Element',
  tag: ['OpenTag', 'SelfClosingTag', 'CloseTag'],
  attribute: 'Attribute',
  comment: 'Comment',
};

function elementsIn(parent: SyntaxNode | undefined): SyntaxNode[] {
  return parent?.children.filter(({ type }) => type === 'Element') ?? [];
}

/** Whether an element has only differently named fields, and lies within one of several like elements. */
function isBelowRecord(element: SyntaxNode): boolean {
  const fields = elementsIn(element);
  if (new Set(fields.map(tagNameOf)).size < fields.length) return false;
  for (let outer = element.parent; outer?.parent; outer = outer.parent) {
    const tag = tagNameOf(outer);
    if (elementsIn(outer.parent).filter((one) => tagNameOf(one) === tag).length > 1) return true;
  }
  return false;
}

/** Whether a cursor is in the text of a field, such as the `<version>` of one of several `<dependency>` elements. */
function isRecord(element: SyntaxNode, cursor: number): boolean {
  const fields = elementsIn(element);
  const isInText = (field: SyntaxNode): boolean =>
    !child(field, 'Element') && field.children[0].end <= cursor && cursor <= (child(field, 'CloseTag')?.start ?? -1);
  return (
    fields.some(isInText) &&
    new Set(fields.map(tagNameOf)).size === fields.length &&
    elementsIn(element.parent).some((other) => other !== element && tagNameOf(other) === tagNameOf(element))
  );
}

export const xml: Language = {
  name: 'XML',
  languageIds: ['xml', 'xsl'],
  extensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'xaml', 'csproj', 'props', 'targets', 'plist', 'resx'],
  comments: MARKUP_COMMENTS,
  strings: [],
  syntax: {
    grammar: lezerGrammar(() => import('@lezer/xml')),
    comments: ['Comment'],
    texts: ['Text', 'Cdata'],
    namePath: [],
    lists: [
      classWords(({ type, parent }) => type === 'AttributeValue' && parent?.children[0].text === 'class'),
      attributes(TYPES),
      siblingElements(['Document', 'Element'], TYPES, {
        isRecord,
        isBelowRecord,
        // In a property list, a value is the element after its key.
        joinsNext: (element) => tagNameOf(element) === 'key' && element.parent?.children[0].text === '<dict>',
      }),
    ],
  },
};
