import * as vscode from 'vscode';

interface Settings {
  readonly checkMarkers: boolean;
  readonly indexBase: number;
  readonly livePreview: boolean;
  readonly showBars: boolean;
}

export function setting<Name extends keyof Settings>(
  name: Name,
  scope?: vscode.ConfigurationScope,
): Settings[Name] | undefined {
  return vscode.workspace.getConfiguration('collate', scope).get(name);
}
