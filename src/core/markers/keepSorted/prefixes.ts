import { lowerCase, withoutIndent } from './letters';

/** The prefixes of one option. They are looked for after a text's indentation, and the longest that fits counts. */
export class Prefixes {
  private readonly longestFirst: readonly { readonly prefix: string; readonly position: number }[];
  private readonly foldCase: (text: string) => string;

  constructor(prefixes: readonly string[], { ignoresCase }: { readonly ignoresCase: boolean }) {
    this.foldCase = ignoresCase ? lowerCase : (text) => text;
    this.longestFirst = prefixes
      .map((prefix, position) => ({ prefix: this.foldCase(prefix), position }))
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  has(text: string): boolean {
    return this.find(text) !== undefined;
  }

  /** The position of the text's prefix in the option. A text without one comes after them all. */
  rank(text: string): number {
    return this.find(text)?.position ?? this.longestFirst.length;
  }

  /** The text without its prefix and the white space around that. */
  remove(text: string): string {
    const found = this.find(text);
    return found ? withoutIndent(withoutIndent(text).slice(found.prefix.length)) : text;
  }

  private find(text: string): (typeof this.longestFirst)[number] | undefined {
    if (this.longestFirst.length === 0) return undefined;
    const content = this.foldCase(withoutIndent(text));
    return this.longestFirst.find(({ prefix }) => content.startsWith(prefix));
  }
}
