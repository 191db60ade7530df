// The entry of `dist/editor.js`: the editor's side for an extension host that runs on Node.
import { createRequire } from 'node:module';
import type * as vscode from 'vscode';
import type { PageHost } from './editor/table/pageHost';
import { wire, type Wired } from './editor/wiring';
import type * as Worker from './worker/node';
import { nodeThreads } from './worker/spawnNode';

export function wireForNode(context: vscode.ExtensionContext, page: PageHost): Wired {
  const worker = context.asAbsolutePath('dist/worker.js');
  const load = createRequire(worker);
  return wire(context, page, {
    spawn: nodeThreads(worker),
    // Light work runs the worker's code on this thread.
    serve: (call, reply) => (load(worker) as typeof Worker).serve(call, reply),
    hasDisk: true,
  });
}
