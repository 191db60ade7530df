// Files whose items each start a line.
import type { EntryRules } from '../syntax/entryRules';
import { baseNameOf } from '../text/fileNames';

const HASH_LINE = /^\s*#/;
const ANY_NAME = /^/;

const dotenv: EntryRules = {
  name: 'Environment file',
  noun: 'setting',
  languageIds: ['dotenv', 'env'],
  extension: 'env',
  fileNames: /^\.env\b(?!.*\.(?:[cm]?[jt]s|py|rb|php|toml)$)|\.env$|^\.flaskenv$/,
  comment: HASH_LINE,
  trailingComment: /\s+#[^"'\r\n]*$/,
  label: /^\s*(?:export\s+)?([\w.-]+)\s*(?:=|:\s|$)/,
  backslashJoins: 'nextLine',
  quotedValue: /[ \t]*(?:export[ \t]+)?[\w.-]+[ \t]*[=:][ \t]*(?:"(?:\\[^]|[^"\\])*"|'[^']*'|`[^`]*`)/y,
  fixed: [
    /^(?!\s*(?:export\s+)?[\w.-]+\s*(?:=|:\s|$))|^\s*(?:else|fi|done|esac)\s*$/,
    'No setting passed a line that is not a setting',
  ],
  reference: /(?<!\\)\$\{?(\w+)/g,
};

const properties: EntryRules = {
  name: 'Properties',
  noun: 'setting',
  languageIds: ['properties', 'java-properties', 'spring-boot-properties'],
  extension: 'properties',
  fileNames: /\.properties$/,
  comment: /^\s*[#!]/,
  label: /^\s*((?:\\.|[^\s=:\\])+)\s*[=:]?/,
  backslashJoins: 'nextLine',
};

const npmrc: EntryRules = {
  ...properties,
  name: 'npm settings',
  languageIds: ['properties'],
  fileNames: /\.npmrc$/,
  comment: /^\s*[#;]/,
  label: /^\s*([^=]*[^\s=])\s*=?/,
  repeatable: /\[\]$/,
  backslashJoins: undefined,
};

const ignore: EntryRules = {
  name: 'Ignore file',
  noun: 'pattern',
  languageIds: ['ignore', 'gitignore'],
  extension: 'gitignore',
  fileNames: /^\.[\w-]*ignore(?:_global)?$|\.(?:git|docker)ignore$/,
  comment: /^#/,
  fixed: [
    /^\s*!|^syntax:/,
    'No pattern passed a pattern that starts with !, because that would change what is ignored',
  ],
  hasNegations: true,
};

const requirements: EntryRules = {
  name: 'Requirements',
  noun: 'requirement',
  languageIds: ['pip-requirements'],
  extension: 'txt',
  fileNames: /^(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?\.(?:txt|in)$/,
  comment: HASH_LINE,
  trailingComment: /\s+#.*/g,
  label: /^\s*(\w[\w.-]*)(?=[\s[(<>=!~;@]|$)/,
  repeatable: ANY_NAME,
  backslashJoins: 'nextLine',
  // pip-compile writes "# via" below the requirement that it explains.
  ownsDeeper: 'comments',
  fixed: [/^\s*-(?!e\b|-editable\b)/, 'Options such as -r and --index-url stayed in their places'],
};

const codeOwners: EntryRules = {
  name: 'Code owners',
  noun: 'rule',
  languageIds: ['codeowners'],
  extension: 'txt',
  fileNames: /^CODEOWNERS$/,
  comment: HASH_LINE,
  label: /^\s*((?:\\.|[^\s\\])+)/,
  repeatable: ANY_NAME,
  fixed: [/^\s*\^?\[[^\]]+\](?:\[\d+\])?(?:\s|$)/, 'Each rule stayed in its section'],
  orderWarning: 'In CODEOWNERS the last matching rule wins, so some files may now have other owners',
};

const gitAttributes: EntryRules = {
  ...codeOwners,
  name: 'Git attributes',
  languageIds: ['properties'],
  fileNames: /\.gitattributes$/,
  fixed: undefined,
  orderWarning: 'A later rule overrides an earlier one, so some files may now have other attributes',
};

const ini: EntryRules = {
  name: 'INI',
  noun: 'key',
  languageIds: ['ini'],
  extension: 'ini',
  fileNames: /\.(?:ini|cfg|cnf|conf|repo|desktop)$|^\.?(?:pylintrc|flake8|coveragerc|pypirc|hgrc)$/,
  comment: /^\s*[#;]/,
  label: /^\s*([^\s=:<>{}()][^=:<>{}]*?(?=\s*[=:])|[\w.-]+(?=\s*$))\s*[=:]?/,
  repeatable: /\[\]$|^(?:zend_)?extension$|^include$/i,
  header: /^\s*\[(.*)\]\s*(?:[#;].*)?$/,
  ownsDeeper: 'lines',
  reference: /\$\{(\w+)\}/g,
};

const editorConfig: EntryRules = {
  ...ini,
  name: 'EditorConfig',
  languageIds: ['editorconfig'],
  extension: 'editorconfig',
  fileNames: /\.editorconfig$/,
  ownsDeeper: undefined,
  orderWarning: 'A later section overrides an earlier one, so some files may now have other settings',
};

const gitConfig: EntryRules = {
  ...ini,
  name: 'Git configuration',
  fileNames: /\.git(?:config|modules)$|^gitconfig$/,
  repeatable: ANY_NAME,
  ownsDeeper: undefined,
  backslashJoins: 'nextLine',
  reference: undefined,
  fixed: [/^\s*\[include/i, 'No section passed an include, because later settings override earlier ones'],
};

const systemd: EntryRules = {
  ...ini,
  name: 'systemd unit',
  languageIds: ['ini', 'systemd', 'systemd-unit-file', 'systemd-conf'],
  fileNames: /\.(?:service|socket|timer|target|path|(?:auto)?mount|swap|slice|network|netdev|link)$/,
  repeatable: ANY_NAME,
  ownsDeeper: undefined,
  backslashJoins: 'pastComments',
  reference: undefined,
};

const ENTRY_FILES = [
  ini,
  dotenv,
  properties,
  npmrc,
  ignore,
  requirements,
  codeOwners,
  gitAttributes,
  editorConfig,
  gitConfig,
  systemd,
];

/** The editor gives this id to INI files and to much other configuration, so it does not mean a `.properties` file. */
const ANY_CONFIGURATION = 'properties';

export function entryRulesOf(document: { fileName?: string; languageId?: string }): EntryRules | undefined {
  const { fileName = '', languageId = '' } = document;
  const name = baseNameOf(fileName);
  if (/(?:^|[/\\])\.git[/\\]config$/.test(fileName)) return gitConfig;
  return (
    ENTRY_FILES.find(({ fileNames }) => fileNames.test(name)) ??
    (languageId === ANY_CONFIGURATION ? ini : ENTRY_FILES.find(({ languageIds }) => languageIds.includes(languageId)))
  );
}
