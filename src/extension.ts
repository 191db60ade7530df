import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands';
import { Delivery } from './editor/delivery';
import { Diffs } from './editor/delivery/diff';

export function activate(context: vscode.ExtensionContext): void {
  const diffs = new Diffs();
  context.subscriptions.push(diffs, ...registerCommands(new Delivery(diffs), diffs));
}
