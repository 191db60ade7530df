import * as vscode from 'vscode';
import type { NewDocument, Range, Request } from '../../core';
import { plural } from '../../core/catalogue';
import { listsIn } from '../../worker/protocol';
import { Snapshot, spanIn } from '../documents';
import { showInformation } from '../messages';
import { resultTitle } from '../titles';
import type { ResultRegistry, SourceText } from '../results/registry';
import { setting } from '../settings';
import type { EditorSubject } from '../subject';
import { showUntitled } from './untitled';

function otherSource({ steps }: Request, uri: string): SourceText {
  const list = listsIn(steps).find((one) => one.uri === uri);
  return { uri: vscode.Uri.parse(uri), snapshot: new Snapshot(String(list?.text)) };
}

/** Opens a result beside its source, as an unsaved document that knows where its items came from. */
export async function openNewDocument(
  results: ResultRegistry,
  source: EditorSubject,
  request: Request,
  result: NewDocument,
): Promise<void> {
  const title = resultTitle(source.name, request.steps);
  const document = await showUntitled(source.uri, title, result, vscode.ViewColumn.Beside);
  const { trace, bars, text } = result;
  const base = request.steps.findLast((step) => typeof step.base === 'number')?.base as number | undefined;
  results.add(document, {
    snapshot: new Snapshot(text),
    trace,
    sources: [
      { uri: source.uri, snapshot: new Snapshot(request.text) },
      ...(trace?.otherUris ?? []).map((uri) => otherSource(request, uri)),
    ],
    bars,
    indexBase: base ?? setting('indexBase', source.document) ?? 0,
  });
}

async function select(source: EditorSubject, matches: readonly Range[]): Promise<void> {
  const { document } = source;
  if (document.isClosed || source.isChanged) {
    showInformation(`${source.name} has changed, so the matches are no longer known.`);
    return;
  }
  const editor = await vscode.window.showTextDocument(document, source.editor.viewColumn);
  editor.selections = matches.map((match) => spanIn(document, match));
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

export function offerToSelect(source: EditorSubject, matches: readonly Range[]): void {
  const accept = (): Promise<void> => select(source, matches);
  showInformation(`Found ${plural(matches.length, 'match')}.`, { label: 'Select in Source', accept });
}
