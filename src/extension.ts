import type * as vscode from 'vscode';
import { wire, type Internals } from './editor/wiring';
import { nodeThreads } from './worker/spawnNode';

export function activate(context: vscode.ExtensionContext): Internals {
  return wire(context, nodeThreads(context.asAbsolutePath('dist/worker.js')));
}
