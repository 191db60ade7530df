/** The context keys in the manifest's `when` clauses. They are unset until the extension has started. */
export const IN_BROWSER = 'collate.inBrowser';
export const HAS_REWRAP = 'collate.hasRewrap';
export const ASKS_PANEL_STATE = 'collate.asksPanelState';

/** The scheme of the read-only documents that hold a diff's result. */
export const DIFF_SCHEME = 'collate-diff';

export const TABLE_VIEW = 'collate.table';

/** Something that the bottom panel may have shown before a preview took its place. */
export interface PanelState {
  /** A hidden view whose `when` clause tells whether the panel is in this state. */
  readonly view: string;
  readonly when: string;
  /** The command that brings the state back. */
  readonly command: string;
}

function showing(name: string, container: string, view = container): PanelState {
  return { view: `collate.panel.${name}`, when: `activePanel == ${container}`, command: `${view}.focus` };
}

export const PANEL_STATES: readonly PanelState[] = [
  { view: 'collate.panel.closed', when: '!panelVisible', command: 'workbench.action.closePanel' },
  showing('terminal', 'terminal'),
  showing('problems', 'workbench.panel.markers', 'workbench.panel.markers.view'),
  showing('output', 'workbench.panel.output'),
  showing('debugConsole', 'workbench.panel.repl', 'workbench.panel.repl.view'),
];
