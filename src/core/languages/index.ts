import type { Language } from '../syntax/language';
import { baseNameOf, extensionOf } from '../text/fileNames';
import { c, cpp } from './c';
import { csharp } from './csharp';
import { css } from './css';
import { dockerfile } from './dockerfile';
import { entryRulesOf } from './entries';
import { go } from './go';
import { html, vue } from './html';
import { java } from './java';
import { javascript, jsx, tsx, typescript } from './javascript';
import { kotlin } from './kotlin';
import { lua } from './lua';
import { OTHER_LANGUAGES, UNLISTED_LANGUAGE } from './others';
import { php } from './php';
import { python } from './python';
import { ruby } from './ruby';
import { rust } from './rust';
import { shell } from './shell';
import { sql } from './sql';
import { terraform } from './terraform';
import { toml } from './toml';
import { xml } from './xml';

const LANGUAGES: readonly Language[] = [
  javascript,
  jsx,
  typescript,
  tsx,
  python,
  csharp,
  java,
  go,
  rust,
  sql,
  dockerfile,
  php,
  ruby,
  lua,
  shell,
  css,
  html,
  vue,
  xml,
  toml,
  terraform,
  c,
  cpp,
  kotlin,
  ...OTHER_LANGUAGES,
];

/** For a bracketed list in a text that is no code. */
export const PLAIN_BRACKETS: Language = {
  ...javascript,
  name: 'Bracketed',
  languageIds: ['plaintext'],
  extensions: ['txt'],
};

/** The ids of text that has no structure. The editor also calls a file plain text if it has no extension for its language. */
const TEXT_IDS = /^(?:|plaintext|text|log|hosts|spellright|code-text-binary)$/i;
const TEXT_EXTENSIONS = /^(?:txt|text|log|out|lst|list|dic|dat)$/;

/** Whether a document's name and language leave it open what it holds. Text files and logs are known to hold lines. */
export function isUnidentified(document: { fileName?: string; languageId?: string }): boolean {
  const { fileName, languageId = '' } = document;
  const isLines = languageId === 'log' || /^(?:txt|log)$/.test(extensionOf(fileName));
  return !isLines && TEXT_IDS.test(languageId) && !entryRulesOf(document) && !listedLanguageOf(document);
}

/** Whether Collate knows how a language writes its literals, rather than only that it has brackets. */
export function hasOwnLiterals(language: Language | undefined): boolean {
  return language?.literals !== undefined && !language.literals.isGeneric;
}

/** A script's first line, or a block in braces near the top. */
function looksLikeCode(text: string): boolean {
  const start = text.slice(0, 20_000);
  return /^\ufeff?(?:#!\/|<\?xml)/.test(start) || (/\S[ \t]*\{[ \t]*$/m.test(start) && /^[ \t]*\}/m.test(start));
}

/** The language that a document's id or name implies, if Collate lists it. */
export function listedLanguageOf(document: { fileName?: string; languageId?: string }): Language | undefined {
  const { fileName = '', languageId = '' } = document;
  return (
    LANGUAGES.find(({ languageIds }) => languageIds.includes(languageId)) ??
    LANGUAGES.find(({ fileNames }) => fileNames?.test(baseNameOf(fileName))) ??
    LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(fileName)))
  );
}

const INTERPRETERS = {
  shellscript: /^(?:ba|da|z|k)?sh$/,
  python: /^python[\d.]*$/,
  javascript: /^node$/,
  ruby: /^ruby$/,
};

/** The language that a script's first line names. The editor reads that line itself, but the command line has only a name. */
function scriptLanguageOf(text: string): Language | undefined {
  const program = /^#!(?:\S*\/env +|\S*\/)([\w.]+)/.exec(text)?.[1] ?? '';
  const languageId = Object.entries(INTERPRETERS).find(([, pattern]) => pattern.test(program))?.[0];
  return languageId === undefined ? undefined : listedLanguageOf({ languageId });
}

/** The language of source code, markup or configuration. Nothing for plain text, logs and other lists of lines. */
export function languageOf(document: { text: string; fileName?: string; languageId?: string }): Language | undefined {
  const { text, fileName = '', languageId = '' } = document;
  const extension = extensionOf(fileName);
  const entryRules = entryRulesOf(document);
  if (entryRules && !entryRules.header) return undefined;
  const listed = listedLanguageOf(document) ?? (entryRules && listedLanguageOf({ languageId: 'ini' }));
  if (listed) return listed;
  const script = fileName !== '' && extension === '' && languageId === '' ? scriptLanguageOf(text) : undefined;
  if (script) return script;
  const isUnknownFile = extension === '' ? text.startsWith('#!/') : !TEXT_EXTENSIONS.test(extension);
  return !TEXT_IDS.test(languageId) || (isUnknownFile && looksLikeCode(text)) ? UNLISTED_LANGUAGE : undefined;
}
