import * as vscode from 'vscode';
import { isSameUri } from './uris';

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

/** The address of a tab that shows one text, rather than a diff or a notebook. */
export function textUriOf(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

/** The file that typing in a tab changes, whatever kind of editor it has. */
export function editedUriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  const { TabInputText, TabInputCustom, TabInputNotebook } = vscode;
  const hasOneFile =
    input instanceof TabInputText || input instanceof TabInputCustom || input instanceof TabInputNotebook;
  return hasOneFile ? input.uri : undefined;
}

/** A document can outlive its last tab by minutes, so `isClosed` does not say whether the user still has it open. */
export function isShown(document: vscode.TextDocument): boolean {
  const shows = (tab: vscode.Tab): boolean => {
    const { input } = tab;
    if (input instanceof vscode.TabInputNotebook) return input.uri.path === document.uri.path;
    const uris = input instanceof vscode.TabInputTextDiff ? [input.original, input.modified] : [textUriOf(tab)];
    return uris.some((uri) => isSameUri(uri, document.uri));
  };
  const isVisible = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
  return !document.isClosed && (isVisible || allTabs().some(shows));
}
