import {
  conditionOptions,
  equalityOptions,
  FAMILIES,
  operations,
  sortOptions,
  type Example,
  type Operation,
  type Option,
  type Options,
} from '../../src/core/catalogue';

const SHARED: readonly [title: string, options: Options][] = [
  ['Sort options', sortOptions],
  [
    'Condition options',
    Object.fromEntries(Object.entries(conditionOptions).filter(([name]) => !(name in equalityOptions))),
  ],
  ['Equality options', equalityOptions],
];

function valuesOf({ input, accepts }: Option<unknown>): string {
  if (input.kind === 'key') return input.allowsSeveral ? 'one or more keys' : 'a key';
  if (input.kind === 'lists') return 'one or more lists';
  return input.kind === 'choice' ? input.choices.map(({ value }) => `\`${value}\``).join(', ') : accepts;
}

function optionTable(options: readonly [string, Option<unknown>][]): string {
  const rows = options.map(([name, option]) => {
    const fallback = option.fallback === undefined ? '' : `\`${String(option.fallback)}\``;
    const cells = [`\`${name}\``, valuesOf(option), option.isRequired ? 'required' : fallback, option.help];
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  });
  return ['| Option | Values | Default | Meaning |', '|---|---|---|---|', ...rows].join('\n');
}

function exampleBlock(id: string, { format, text, options, result }: Example): string {
  const step = JSON.stringify({ op: id, ...options });
  return [`Example on \`${format}\`:`, '', '```text', text, `→ ${step}`, result, '```'].join('\n');
}

function section({ id, title, help, options, opensNewDocument, variants = [], example }: Operation): string {
  const shared = SHARED.filter(([, group]) => Object.keys(group).every((name) => name in options));
  const own = Object.entries(options).filter(([name]) => !shared.some(([, group]) => name in group));
  const links = shared.map(([name]) => `[${name.toLowerCase()}](#${name.toLowerCase().replace(' ', '-')})`);
  return [
    `### \`${id}\``,
    `**${title}**${opensNewDocument ? ' (new document)' : ''}`,
    help,
    own.length > 0 ? optionTable(own) : '',
    links.length > 0 ? `Takes the ${links.join(' and the ')}.` : '',
    ...variants.map((variant) => `Also as **${variant.title}** (\`collate.${variant.id}\`).`),
    exampleBlock(id, example),
  ].join('\n\n');
}

export function reference(): string {
  return [
    '<!-- Generated from the definitions in src/core/operations by `npm run generate`. -->',
    '# Operations',
    'Each id is the `op` of a step and the command `collate.<id>`. A result replaces the items, unless the operation ' +
      'is marked "new document" or [`output`](commands.md#arguments) says otherwise. ' +
      '[Keys, order, equality and expressions](keys.md) explains the shared options.',
    ...Object.entries(FAMILIES).flatMap(([family, label]) => [
      `## ${label}`,
      ...operations.filter((operation) => operation.family === family).map(section),
    ]),
    '## Shared options',
    ...SHARED.flatMap(([title, options]) => [`### ${title}`, optionTable(Object.entries(options))]),
  ].join('\n\n');
}
