import * as vscode from 'vscode';
import type { Range } from '../core/text/lines';

/** Turns the core's offsets into the editor's lines and columns. */
export function spanIn(document: vscode.TextDocument, { start, end }: Range): vscode.Selection {
  return new vscode.Selection(document.positionAt(start), document.positionAt(end));
}
