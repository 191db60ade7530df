import { FAMILIES, operations } from '../../src/core/catalogue';
import { isCommon, operationCommands } from '../../src/host/commands';
import {
  ASKS_PANEL_STATE,
  DIFF_SCHEME,
  HAS_REWRAP,
  IN_BROWSER,
  PANEL_STATES,
  TABLE_VIEW,
} from '../../src/editor/contributedNames';
import { commonOptions } from '../../src/host/invocation';
import { walkthrough } from './walkthrough';

// Neither prefix is bound by default in VS Code. On macOS, Alt and a letter would type a character.
const CHORD_PREFIX = { key: 'alt+q', mac: 'ctrl+alt+q' };

// Rewrap binds Alt+Q, which on macOS is not our prefix. While it is enabled, this setting of its own always has a value,
// and projects do not share it as they do the wrapping column. So the editor can tell before any extension has started,
// and also when Rewrap runs on the other side of a remote window.
const PREFIX_IS_FREE = `(isMac || !config.rewrap.autoWrap.notification && !${HAS_REWRAP})`;

// A browser with no remote has no disk. Only the running extension knows if it is in the browser of a remote window.
const HAS_DISK = `!virtualWorkspace && (!isWeb || remoteName) && !${IN_BROWSER}`;

const SHOW_TABLE = { id: 'showTable', title: 'Show as Table', icon: '$(table)' };
const IN_DATA_FILE = String.raw`resourceExtname =~ /^\.(csv|tsv|json|jsonl|ndjson|ya?ml)$/i && !isInDiffEditor`;

const PICKERS = [
  SHOW_TABLE,
  { id: 'pickOperation', title: 'Choose an Operation…' },
  { id: 'run', title: 'Run with Options…' },
  { id: 'buildPipeline', title: 'Build Pipeline' },
  { id: 'runRecipe', title: 'Run Recipe…' },
  { id: 'repeatLast', title: 'Repeat Last Run' },
];
const KEEP_SORTED = { id: 'keepSorted', title: 'Keep This List Sorted' };
const OUTSIDE_THE_MENU = [
  { id: 'fixMarkedLists', title: 'Fix Marked Lists' },
  { id: 'runOnFile', title: 'Run on File…' },
  { id: 'saveRecipe', title: 'Save Last Run as Recipe…' },
  { id: 'copyKeybinding', title: 'Copy as Keybinding' },
  { id: 'openSample', title: 'Open a Sample' },
];
const DIFF_ACTIONS = [
  { id: 'applyDiff', title: 'Apply' },
  { id: 'discardDiff', title: 'Discard' },
];
const IN_DIFF = `resourceScheme == ${DIFF_SCHEME}`;

const commandId = ({ id }: { id: string }): string => `collate.${id}`;

const familyMenus = Object.entries(FAMILIES).map(([family, label]) => ({
  id: `collate.menu.${family}`,
  label,
  family,
}));

/** The common operations, then a submenu for each family, so that no level is taller than a laptop's screen. */
function contextMenus(): object {
  const entries = (commands: readonly { id: string }[], group: string): object[] =>
    commands.map((command, at) => ({ command: commandId(command), group: `${group}@${at}` }));
  return {
    'collate.menu': [
      ...entries(operationCommands.filter(isCommon), '1_common'),
      ...familyMenus.map(({ id }, at) => ({ submenu: id, group: `2_families@${at}` })),
      ...entries([...PICKERS, KEEP_SORTED], '3_more'),
    ],
    ...Object.fromEntries(
      familyMenus.map(({ id, family }) => [
        id,
        entries(
          operationCommands.filter((command) => command.operation.family === family && !isCommon(command)),
          '1_all',
        ),
      ]),
    ),
  };
}

function keybindings(): object[] {
  const chords = operationCommands.flatMap(({ id, isVariant, operation: { chord } }) =>
    chord && !isVariant ? [{ id, chord }] : [],
  );
  return [...chords, { id: 'pickOperation', chord: 'p' }].map((command) => ({
    command: commandId(command),
    key: `${CHORD_PREFIX.key} ${command.chord}`,
    mac: `${CHORD_PREFIX.mac} ${command.chord}`,
    when: `editorTextFocus && config.collate.chords && ${PREFIX_IS_FREE}`,
  }));
}

const settings = {
  'collate.indexBase': {
    type: 'integer',
    enum: [0, 1],
    default: 0,
    scope: 'language-overridable',
    markdownDescription:
      'The number of the first item wherever Collate shows or takes an index. The option `base` overrides it.',
  },
  'collate.chords': {
    type: 'boolean',
    default: true,
    markdownDescription:
      'Use the default keys, which start with `Alt+Q` (`Ctrl+Alt+Q` on macOS). Where Rewrap has `Alt+Q`, it keeps it.',
  },
  'collate.livePreview': {
    type: 'boolean',
    default: true,
    description: 'Show the result in the Collate panel while a prompt is open.',
  },
  'collate.showBars': {
    type: 'boolean',
    default: true,
    description: 'Draw bars in the results of Count and Summarize.',
  },
  'collate.checkMarkers': {
    type: 'boolean',
    default: true,
    scope: 'language-overridable',
    markdownDescription:
      'Show a problem where a list with a `collate:` or `keep-sorted` marker is out of order. To fix such lists on saving, add `source.fixAll.collate` to `#editor.codeActionsOnSave#`.',
  },
  // A setting's schema cannot hold references, so the one for steps comes through jsonValidation.
  'collate.recipes': {
    type: 'array',
    default: [],
    scope: 'resource',
    markdownDescription:
      'Saved pipelines, for **Collate: Run Recipe**. Those of the user, the workspace and its folders are all offered.',
    items: {
      type: 'object',
      required: ['name', 'steps'],
      properties: {
        name: { type: 'string' },
        steps: {
          type: 'array',
          items: { type: 'object', required: ['op'], properties: { op: { enum: operations.map(({ id }) => id) } } },
        },
        output: { enum: commonOptions.output.schema.enum },
      },
    },
  },
};

/** The `contributes` section of package.json. */
export function contributions(): object {
  return {
    commands: [...operationCommands, ...PICKERS, KEEP_SORTED, ...OUTSIDE_THE_MENU, ...DIFF_ACTIONS].map((command) => ({
      command: commandId(command),
      title: command.title,
      category: 'Collate',
      ...('icon' in command && { icon: command.icon }),
    })),
    viewsContainers: { panel: [{ id: 'collate', title: 'Collate', icon: SHOW_TABLE.icon }] },
    views: {
      collate: [
        { id: TABLE_VIEW, name: 'Collate', type: 'webview', icon: SHOW_TABLE.icon },
        // These are never shown. `currentPanelState` explains them.
        ...PANEL_STATES.map(({ view, when }) => ({
          id: view,
          name: 'Panel State',
          icon: SHOW_TABLE.icon,
          visibility: 'hidden',
          when: `${ASKS_PANEL_STATE} && ${when}`,
        })),
      ],
    },
    submenus: [{ id: 'collate.menu', label: 'Collate' }, ...familyMenus.map(({ id, label }) => ({ id, label }))],
    menus: {
      commandPalette: [
        ...DIFF_ACTIONS.map((command) => ({ command: commandId(command), when: IN_DIFF })),
        { command: 'collate.runOnFile', when: HAS_DISK },
      ],
      'explorer/context': [
        {
          command: 'collate.runOnFile',
          when: `!explorerResourceIsFolder && resourceScheme =~ /^(file|vscode-remote)$/ && ${HAS_DISK}`,
          group: '7_modification@100',
        },
      ],
      'editor/title': [
        ...DIFF_ACTIONS.map((command, at) => ({
          command: commandId(command),
          when: IN_DIFF,
          group: `navigation@${at - 100}`,
        })),
        { command: commandId(SHOW_TABLE), when: IN_DATA_FILE, group: 'navigation' },
      ],
      'editor/context': [{ submenu: 'collate.menu', group: '1_modification@100' }],
      ...contextMenus(),
    },
    keybindings: keybindings(),
    jsonValidation: [
      { fileMatch: ['keybindings.json'], url: './dist/keybindings.schema.json' },
      { fileMatch: ['settings.json', '*.code-workspace'], url: './dist/settings.schema.json' },
    ],
    walkthroughs: [walkthrough],
    configuration: { title: 'Collate', properties: settings },
  };
}
