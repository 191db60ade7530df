import * as vscode from 'vscode';
import { plural } from '../../core/catalogue';
import { allTabs, baseName, textUriOf } from '../documents';
import { askToSave } from '../files/unsaved';
import { filesFromDisk } from '../otherLists';
import { withoutIcons } from '../escape';
import { asArray, checkLists } from '../../host/steps';
import type { Subject } from '../subject';
import { Interruption, withSubPrompts } from './dialogue';
import type { Question } from './question';
import { separator, type PickRow } from './rows';

type ListRow = PickRow<() => unknown>;

/** A path from the workspace folder where that finds the file again, so that the answer can be kept and shared. */
function referenceTo(uri: vscode.Uri, source: Subject): { file: string } {
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const isBeside = folder?.uri.scheme === uri.scheme && folder === vscode.workspace.getWorkspaceFolder(source.uri);
  const includeWorkspaceFolder = false;
  return { file: isBeside ? `./${vscode.workspace.asRelativePath(uri, includeWorkspaceFolder)}` : uri.toString() };
}

function openEditorRows(source: Subject): ListRow[] {
  const uris = allTabs()
    .sort((a, b) => Number(b.isActive) - Number(a.isActive))
    .flatMap((tab) => textUriOf(tab) ?? []);
  const distinct = new Map(uris.map((uri) => [uri.toString(), uri]));
  distinct.delete(source.uri.toString());
  return Array.from(distinct.values(), (uri) => ({
    label: withoutIcons(baseName(uri)),
    description: withoutIcons(vscode.workspace.asRelativePath(uri).slice(0, -baseName(uri).length - 1)),
    iconPath: new vscode.ThemeIcon('file'),
    value: () => referenceTo(uri, source),
  }));
}

async function browse({ dialogue, source }: Question): Promise<unknown> {
  dialogue.close();
  const uri = (await vscode.window.showOpenDialog({ title: 'The other list', openLabel: 'Use' }))?.at(0);
  if (!uri) throw new Interruption('cancel');
  return referenceTo(uri, source);
}

/** Offers the other selections, the open editors, the clipboard and any file. */
export async function askLists(question: Question): Promise<unknown> {
  const { selections, isListOfLists } = await question.inspection();
  const inDocument = (label: string, description: string): ListRow[] => [
    { label, description, iconPath: new vscode.ThemeIcon('list-selection'), value: () => undefined },
  ];
  const editors = openEditorRows(question.source);
  const rows = [
    ...(selections > 1 ? inDocument('The other selections', plural(selections - 1, 'list')) : []),
    ...(isListOfLists ? inDocument('The arrays in this array', 'each is one list') : []),
    ...(editors.length > 0 ? [separator('open editors'), ...editors] : []),
    separator('elsewhere'),
    // The clipboard is not read until it is chosen: a browser would ask for permission.
    { label: 'Clipboard', iconPath: new vscode.ThemeIcon('clippy'), value: () => ({ clipboard: true }) },
    { label: 'File…', iconPath: new vscode.ThemeIcon('folder-opened'), value: () => browse(question) },
  ];
  const answer = await withSubPrompts(() =>
    question.dialogue.pick<() => unknown>({ ...question.frame, placeholder: 'The other list', rows }),
  );
  await askToSave(question.dialogue, await filesFromDisk(asArray(checkLists(answer)), question.source));
  return answer;
}
