import MarkdownIt from 'markdown-it';

const MAY_HAVE_MARKUP = /[*_~`[<&\\]/;

/** Makes a function that gives the text that a reader sees of inline Markdown. `source` defines its reference links. */
export function displayIn(source: string): (markdown: string) => string {
  const parser = new MarkdownIt({ html: true });
  // The library collects the definitions of links in the object that it is given.
  const definitions = {};
  if (source.includes(']:')) parser.block.parse(source.replace(/\r\n?/g, '\n'), parser, definitions, []);
  return (markdown) => {
    if (!MAY_HAVE_MARKUP.test(markdown)) return markdown.trim();
    const tokens = parser.parseInline(markdown, definitions).flatMap(({ children }) => children ?? []);
    const words = tokens.map(({ type, content }) => {
      if (type === 'text' || type === 'code_inline') return content;
      return type.endsWith('break') || (type === 'html_inline' && /^<br\b/i.test(content)) ? '\n' : '';
    });
    // An icon or a badge before a name is not part of the name. An image alone goes by its description.
    const descriptions = tokens.filter(({ type }) => type === 'image').map(({ content }) => content);
    return words.join('').trim() || descriptions.join(' ').trim();
  };
}
