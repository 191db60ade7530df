import * as vscode from 'vscode';
import { HAS_REWRAP } from './plain/contributedNames';

/** Rewrap, its fork and its successor. Each binds Alt+Q, with which our chords start. */
const REWRAPS = ['stkb.rewrap', 'dnut.rewrap-revived', 'jarinfrench.rewrap-plus'];

/** The manifest knows today's Rewrap by one of its settings, from the start. This finds the releases that lack it. */
export function watchForRewrap(): vscode.Disposable {
  const look = (): void => {
    const isThere = REWRAPS.some((id) => vscode.extensions.getExtension(id));
    void vscode.commands.executeCommand('setContext', HAS_REWRAP, isThere);
  };
  look();
  return vscode.extensions.onDidChange(look);
}
