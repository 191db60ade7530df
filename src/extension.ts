// The entry of `dist/extension.js`. It runs at every start-up, so it loads nothing else until a command or a marker needs it.
import { createRequire } from 'node:module';
import type * as vscode from 'vscode';
import { activateLazily, type Internals } from './editor/activation';
import type * as NodeHost from './nodeHost';

export function activate(context: vscode.ExtensionContext): Internals {
  const editor = context.asAbsolutePath('dist/editor.js');
  const load = createRequire(editor);
  return activateLazily(context, (page) => (load(editor) as typeof NodeHost).wireForNode(context, page));
}
