import type { FileType } from '../../model/collection';
import type { Document } from '../format';
import { extensionOf } from '../hints';

/** One way to write a string. */
export interface StringForm {
  /** Sticky. Matches the prefix and the opening quote. */
  readonly open: RegExp;
  readonly close: (opening: RegExpExecArray) => string;
  /** How a quote is written inside. */
  readonly escape: 'backslash' | 'doubling' | 'none';
  readonly isMultiline?: boolean;
  /** What starts embedded code. */
  readonly interpolation?: '${' | '{';
}

export type Family = 'javascript' | 'python' | 'csharp' | 'java' | 'go' | 'rust';

export interface Language {
  readonly family: Family;
  readonly name: string;
  readonly strings: readonly StringForm[];
  /** Whether `<` and `>` may enclose types, with commas between them. */
  readonly hasGenerics: boolean;
  readonly fileType: FileType;
}

const sameQuote = (opening: RegExpExecArray): string => opening[1];
const QUOTED: StringForm = { open: /(["'])/y, close: sameQuote, escape: 'backslash' };

const JAVASCRIPT: Omit<Language, 'fileType'> = {
  family: 'javascript',
  name: 'JavaScript',
  hasGenerics: false,
  strings: [QUOTED, { open: /(`)/y, close: sameQuote, escape: 'backslash', isMultiline: true, interpolation: '${' }],
};
const TYPESCRIPT = { ...JAVASCRIPT, name: 'TypeScript', hasGenerics: true };

const PYTHON: Omit<Language, 'fileType'> = {
  family: 'python',
  name: 'Python',
  hasGenerics: false,
  strings: [
    {
      open: /(?:r?[ft]|[ft]r)("""|''')/iy,
      close: sameQuote,
      escape: 'backslash',
      isMultiline: true,
      interpolation: '{',
    },
    { open: /(?:r?[ft]|[ft]r)(["'])/iy, close: sameQuote, escape: 'backslash', interpolation: '{' },
    { open: /[rbu]{0,2}("""|''')/iy, close: sameQuote, escape: 'backslash', isMultiline: true },
    { ...QUOTED, open: /[rbu]{0,2}(["'])/iy },
  ],
};

const CSHARP: Omit<Language, 'fileType'> = {
  family: 'csharp',
  name: 'C#',
  hasGenerics: true,
  strings: [
    { open: /\$*("{3,})/y, close: sameQuote, escape: 'none', isMultiline: true },
    { open: /(?:\$@|@\$)(")/y, close: sameQuote, escape: 'doubling', isMultiline: true, interpolation: '{' },
    { open: /@(")/y, close: sameQuote, escape: 'doubling', isMultiline: true },
    { open: /\$(")/y, close: sameQuote, escape: 'backslash', interpolation: '{' },
    QUOTED,
  ],
};

const JAVA: Omit<Language, 'fileType'> = {
  family: 'java',
  name: 'Java',
  hasGenerics: true,
  strings: [{ open: /(""")/y, close: sameQuote, escape: 'backslash', isMultiline: true }, QUOTED],
};

const GO: Omit<Language, 'fileType'> = {
  family: 'go',
  name: 'Go',
  hasGenerics: false,
  strings: [QUOTED, { open: /(`)/y, close: sameQuote, escape: 'none', isMultiline: true }],
};

const RUST: Omit<Language, 'fileType'> = {
  family: 'rust',
  name: 'Rust',
  hasGenerics: true,
  strings: [
    { open: /[bc]?r(#*)"/y, close: (opening) => `"${opening[1]}`, escape: 'none', isMultiline: true },
    { open: /[bc]?(")/y, close: sameQuote, escape: 'backslash', isMultiline: true },
    // Any other apostrophe starts a lifetime.
    { ...QUOTED, open: /b?(')(?=\\|.')/uy },
  ],
};

const KNOWN: readonly [language: Omit<Language, 'fileType'>, languageId: string, ...extensions: string[]][] = [
  [JAVASCRIPT, 'javascript', 'js', 'mjs', 'cjs'],
  [JAVASCRIPT, 'javascriptreact', 'jsx'],
  [TYPESCRIPT, 'typescript', 'ts', 'mts', 'cts'],
  [TYPESCRIPT, 'typescriptreact', 'tsx'],
  [PYTHON, 'python', 'py', 'pyi'],
  [CSHARP, 'csharp', 'cs'],
  [JAVA, 'java', 'java'],
  [GO, 'go', 'go'],
  [RUST, 'rust', 'rs'],
];

const LANGUAGES = KNOWN.map(([language, languageId, ...extensions]) => ({
  ...language,
  extensions,
  fileType: { languageId, extension: extensions[0] },
}));

/** For a bracketed list in any other text. */
export const ANY_LANGUAGE: Language = {
  ...JAVASCRIPT,
  name: 'Bracketed',
  fileType: { languageId: 'plaintext', extension: 'txt' },
};

export function languageOf(document: Document): Language | undefined {
  return (
    LANGUAGES.find(({ fileType }) => fileType.languageId === document.languageId) ??
    LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(document)))
  );
}
