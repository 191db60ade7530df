import * as vscode from 'vscode';
import { activateLazily, type Internals } from './editor/activation';
import { IN_BROWSER } from './editor/contributedNames';
import { wire } from './editor/wiring';
import { serve } from './worker/serve';
import { webThreads } from './worker/spawnWeb';

export function activate(context: vscode.ExtensionContext): Internals {
  void vscode.commands.executeCommand('setContext', IN_BROWSER, true);
  const worker = vscode.Uri.joinPath(context.extensionUri, 'dist', 'web-worker.js');
  return activateLazily(context, (page) =>
    wire(context, page, { spawn: webThreads(() => vscode.workspace.fs.readFile(worker)), serve }),
  );
}
