import * as vscode from 'vscode';

export const FIX_ALL = vscode.CodeActionKind.SourceFixAll.append('collate');

/** Calls its argument, which reaches it unchanged within the extension host. The underscore hides it from users. */
export const APPLY_FIX = '_collate.applyFix';

/**
 * An action that makes its edits itself. The editor would apply an action's own `edit` to any version of the document,
 * and on saving it collects the actions of all extensions before it applies the first.
 */
export function fixAction(title: string, kind: vscode.CodeActionKind, apply: () => Promise<void>): vscode.CodeAction {
  const action = new vscode.CodeAction(title, kind);
  action.command = { title, command: APPLY_FIX, arguments: [apply] };
  return action;
}
