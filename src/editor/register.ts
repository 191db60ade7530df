import * as vscode from 'vscode';
import { Cancelled } from '../worker/pool';
import { showBriefly, showError } from './messages';
import { Interruption } from './prompts/dialogue';

/** A menu passes the document's address, which is no argument of the user's. */
export function hasArguments(args: unknown): boolean {
  return args !== undefined && args !== null && !(args instanceof vscode.Uri);
}

/**
 * Registers a command, and shows what goes wrong in it. Only one that was given arguments also rejects:
 * for one run from the palette, the editor would put a second, modal, message over ours.
 */
export function register(id: string, run: (args: unknown) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(`collate.${id}`, async (args: unknown) => {
    const uri = vscode.window.activeTextEditor?.document.uri;
    try {
      await run(args);
    } catch (problem) {
      if (problem instanceof Interruption) return;
      if (problem instanceof Cancelled) showBriefly('Cancelled. Nothing was changed');
      else showError(problem, uri);
      if (hasArguments(args)) throw problem instanceof Cancelled ? new vscode.CancellationError() : problem;
    }
  });
}
