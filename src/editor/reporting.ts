import * as vscode from 'vscode';
import { Cancelled } from '../worker/pool';
import { showBriefly, showError } from './messages';
import { withoutLinks } from './plain/escape';
import { Interruption } from './prompts/dialogue';

/** A menu passes the document's address, which is no argument of the user's. */
export function hasArguments(args: unknown): boolean {
  return args !== undefined && args !== null && !(args instanceof vscode.Uri);
}

/** Shows what goes wrong in some work. */
export async function reporting(work: () => Promise<void>, rejects: boolean): Promise<void> {
  const uri = vscode.window.activeTextEditor?.document.uri;
  try {
    await work();
  } catch (problem) {
    if (problem instanceof Interruption) return;
    if (problem instanceof Cancelled) showBriefly('Cancelled. Nothing was changed');
    else showError(problem, uri);
    if (!rejects) return;
    if (problem instanceof Cancelled) throw new vscode.CancellationError();
    // The editor shows the rejection of a keybinding too, and would make links in it.
    if (problem instanceof Error) problem.message = withoutLinks(problem.message);
    throw problem;
  }
}
