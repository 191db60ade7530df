import * as vscode from 'vscode';
import { watchForRewrap } from './rewrap';
import type { Wired } from './wiring';

/** What the tests can see of the running extension. It is no public interface. */
export interface Internals {
  readonly wired: () => Wired;
}

interface Manifest {
  readonly contributes: { readonly commands: readonly { readonly command: string }[] };
}

/** Registers the manifest's commands, tells the default keys of Rewrap, and leaves all else until a command is run. */
export function activateLazily(context: vscode.ExtensionContext, wire: () => Wired): Internals {
  let known: Wired | undefined;
  const wired = (): Wired => (known ??= wire());
  for (const { command } of (context.extension.packageJSON as Manifest).contributes.commands) {
    context.subscriptions.push(vscode.commands.registerCommand(command, (args: unknown) => wired().run(command, args)));
  }
  context.subscriptions.push(watchForRewrap());
  return { wired };
}
