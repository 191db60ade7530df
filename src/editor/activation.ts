import * as vscode from 'vscode';
import { MarkerWatch } from './markers/watch';
import { HAS_REWRAP } from './contributedNames';
import { PageHost } from './table/pageHost';
import type { Wired } from './wiring';

/** Rewrap, its fork and its successor. Each binds Alt+Q, with which our chords start. */
// collate: unique, sort
const REWRAPS = ['dnut.rewrap-revived', 'jarinfrench.rewrap-plus', 'stkb.rewrap'];

/**
 * Sets the context key that turns our chords off while Rewrap is enabled. Before activation, the manifest recognises
 * Rewrap by one of its settings. This also finds the releases that lack that setting.
 */
function watchForRewrap(): vscode.Disposable {
  const look = (): void => {
    const isThere = REWRAPS.some((id) => vscode.extensions.getExtension(id));
    void vscode.commands.executeCommand('setContext', HAS_REWRAP, isThere);
  };
  look();
  return vscode.extensions.onDidChange(look);
}

/** What the tests can see of the running extension. It is not a public interface. */
export interface Internals {
  readonly wired: () => Wired;
}

interface OwnManifest {
  readonly contributes: { readonly commands: readonly { readonly command: string }[] };
}

/**
 * Registers the manifest's commands and view, and watches for Rewrap and for markers. All other code is loaded when the
 * first command runs or the first marker is seen.
 */
export function activateLazily(context: vscode.ExtensionContext, wire: (page: PageHost) => Wired): Internals {
  const page = new PageHost(context.extensionUri);
  let known: Wired | undefined;
  const wired = (): Wired => (known ??= wire(page));
  for (const { command } of (context.extension.packageJSON as OwnManifest).contributes.commands) {
    context.subscriptions.push(vscode.commands.registerCommand(command, (args: unknown) => wired().run(command, args)));
  }
  context.subscriptions.push(page, watchForRewrap(), new MarkerWatch(() => wired().markers));
  return { wired };
}
