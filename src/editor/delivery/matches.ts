import * as vscode from 'vscode';
import type { Range } from '../../core/text/lines';
import { plural } from '../../core/text/phrases';
import { showInformation } from '../messages';
import type { Source } from '../source';

async function select(source: Source, matches: readonly Range[]): Promise<void> {
  const { document } = source;
  if (document.isClosed || source.isChanged) {
    showInformation(`${source.name} has changed, so the matches are no longer known.`);
    return;
  }
  const editor = await vscode.window.showTextDocument(document, source.editor.viewColumn);
  editor.selections = matches.map(
    ({ start, end }) => new vscode.Selection(document.positionAt(start), document.positionAt(end)),
  );
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/** Nobody waits for the answer. */
export function offerToSelect(source: Source, matches: readonly Range[]): void {
  void vscode.window
    .showInformationMessage(`Found ${plural(matches.length, 'match')}.`, 'Select in Source')
    .then(async (button) => {
      if (button) await select(source, matches);
    });
}
