// Source files of which Collate knows only that their lines are no list.
import { baseNameOf, extensionOf } from '../text/fileNames';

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

/** Whether a file whose language is not listed is code, markup, prose or configuration all the same. */
export function isOtherSource({ text, fileName = '' }: { text: string; fileName?: string }): boolean {
  return (
    EXTENSIONS.has(extensionOf(fileName)) || NAMES.some((name) => name.test(baseNameOf(fileName))) || isMarkup(text)
  );
}
