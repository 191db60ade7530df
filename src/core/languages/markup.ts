// What HTML, XML and JSX share.
import type { ListRule } from '../syntax/listRules';
import { passes, type NodeTest, type SyntaxNode } from '../syntax/tree';
import type { Range } from '../text/lines';
import { unquoted } from './lists';

/** The words of an attribute's value. One that holds a template's code has none, since its spaces separate nothing. */
function wordsOf({ text, start }: SyntaxNode): Range[] {
  const quote = Number(/^["']/.test(text));
  if (/[{}]|<[%?]|@\(/.test(text)) return [];
  const words = text.slice(quote, text.length - quote).matchAll(/\S+/g);
  return Array.from(words, ({ 0: word, index }) => ({
    start: start + quote + index,
    end: start + quote + index + word.length,
  }));
}

/** The words of a `class` attribute, given a test for its value. */
export function classWords(container: NodeTest): ListRule {
  return { container, split: wordsOf, noun: 'word', name: false };
}

/** What a grammar calls the parts of an element. */
export interface ElementTypes {
  readonly element: NodeTest;
  /** An opening or a closing tag. */
  readonly tag: NodeTest;
  readonly attribute: string;
  readonly comment: string;
}

export function tagNameOf({ text }: SyntaxNode): string {
  return /^<([^\s/>]*)/.exec(text)?.[1] ?? '';
}

function attributeNameOf({ children }: SyntaxNode): string {
  return children[0].text;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function decoded(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name]);
}

/** The text that an element shows, without its tags and comments. */
function textOf({ text }: SyntaxNode): string {
  const markup = /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<[^\s<>](?:"[^"]*"|'[^']*'|[^<>"'])*>|([^<]+)/g;
  const shown = text.replace(markup, (_, verbatim?: string, plain?: string) => verbatim ?? decoded(plain ?? ''));
  return shown.replace(/\s+/g, ' ').trim();
}

/** An element's text, children and attributes. Of two with one name, the attribute or else the first child counts. */
function fieldsOf(element: SyntaxNode, types: ElementTypes): Record<string, string> {
  const children = element.children.filter((node) => passes(node, types.element)).reverse();
  const attributes = element.children.at(0)?.children.filter(({ type }) => type === types.attribute) ?? [];
  return Object.fromEntries([
    ['text', textOf(element)],
    ...children.map((node) => [tagNameOf(node), textOf(node)] as const),
    ...attributes.map((node) => [attributeNameOf(node), decoded(unquoted(node.children.at(2)?.text) ?? '')] as const),
  ]);
}

/** All between an element's tags, if that is only elements. */
function contentOf({ children }: SyntaxNode, types: ElementTypes): Range | undefined {
  const [first, last] = [children[0], children[children.length - 1]];
  const isText = (node: SyntaxNode): boolean =>
    !passes(node, types.element) && node.type !== types.comment && /\S/.test(node.text);
  const isOnlyElements = passes(first, types.tag) && passes(last, types.tag) && !children.slice(1, -1).some(isText);
  return isOnlyElements ? { start: first.end, end: last.start } : undefined;
}

export function attributes(types: ElementTypes, more?: Partial<ListRule>): ListRule {
  return {
    container: types.tag,
    members: types.attribute,
    noun: 'attribute',
    name: attributeNameOf,
    hasUniqueNames: true,
    hasNoSeparators: true,
    // A cursor on the tag's name means the element among its siblings.
    inside: ({ children, end }) => ({ start: children[1].end + 1, end: end - 1 }),
    ...more,
  };
}

/** Elements that follow each other with no text between them. */
export function siblingElements(container: NodeTest, types: ElementTypes, more?: Partial<ListRule>): ListRule {
  return {
    container,
    members: types.element,
    noun: 'element',
    name: false,
    hasNoSeparators: true,
    fields: (element) => fieldsOf(element, types),
    inside: (parent) => contentOf(parent, types),
    ...more,
  };
}
