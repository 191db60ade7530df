// The editor tells the core a file's language, so the core itself knows only the common names. These are the rarer ones.
import { basename, extname } from 'node:path';
import { kindOfFile, type Request } from '../core';

const EXTENSIONS = new Set(
  `aspx axaml c++ cake cff cginc cljx cppm cson csx ctp dtd ebuild eclass es6 fsproj fx gyp gypi h++ hlsli iced inl ipp
  ipynb ixx jenkinsfile lock ltx markdn mdown mkd nf pac php4 php5 pod podspec psgi rakumod rbi rej shtml t tpp vba wat
  xhtml zsh-theme`.split(/\s+/),
);

const NAMES = [
  // The start-up files of shells and the settings of tools: `.envrc`, `.zshenv`, `.bash_aliases`, `.clang-format`.
  /^\.[\w.-]*(?:rc|profile|login|logout|aliases|xsession)$|^\.?zsh(?:env|rc)$|^\.clang/,
  // Build scripts: `Podfile`, `PKGBUILD`, `SConstruct`, `config.h.in`.
  /^[A-Z]\w*file$|^[A-Z]+BUILD$|^SCons|\.h(?:pp)?\.in$/,
  /^(?:README|LICEN[CS]E|COPYING|CHANGELOG|COMMIT_EDITMSG)$/,
];

/** The kinds of XML are too many to name, but each starts with a tag and ends by closing one. */
function isMarkup(text: string): boolean {
  return /^\s*<[?!\w]/.test(text) && /<\/[\w:.-]+>$/.test(text.trimEnd().slice(-200));
}

/** Whether a file is code, markup, prose or configuration, whose lines are no list. */
export function isSource({ text, fileName = '' }: Pick<Request, 'text' | 'fileName'>): boolean {
  const kind = kindOfFile({ text, fileName });
  if (kind !== 'text') return kind === 'source';
  const extension = extname(fileName).slice(1).toLowerCase();
  if (extension === 'txt' || extension === 'log') return false;
  return EXTENSIONS.has(extension) || NAMES.some((name) => name.test(basename(fileName))) || isMarkup(text);
}
