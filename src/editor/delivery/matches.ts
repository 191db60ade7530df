import * as vscode from 'vscode';
import type { Range } from '../../core/text/lines';
import { plural } from '../../core/text/phrases';
import { showInformation } from '../messages';
import { spanIn } from '../positions';
import type { Source } from '../source';

async function select(source: Source, matches: readonly Range[]): Promise<void> {
  const { document } = source;
  if (document.isClosed || source.isChanged) {
    showInformation(`${source.name} has changed, so the matches are no longer known.`);
    return;
  }
  const editor = await vscode.window.showTextDocument(document, source.editor.viewColumn);
  editor.selections = matches.map((match) => spanIn(document, match));
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

export function offerToSelect(source: Source, matches: readonly Range[]): void {
  const accept = (): Promise<void> => select(source, matches);
  showInformation(`Found ${plural(matches.length, 'match')}.`, { label: 'Select in Source', accept });
}
