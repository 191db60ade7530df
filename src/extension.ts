import { createRequire } from 'node:module';
import type * as vscode from 'vscode';
import { activateLazily, type Internals } from './editor/activation';
import type * as Wiring from './editor/wiring';
import type * as Worker from './worker/node';
import { nodeThreads } from './worker/spawnNode';

export function activate(context: vscode.ExtensionContext): Internals {
  const [editor, worker] = ['editor', 'worker'].map((name) => context.asAbsolutePath(`dist/${name}.js`));
  const load = createRequire(editor);
  return activateLazily(context, () =>
    (load(editor) as typeof Wiring).wire(context, {
      spawn: nodeThreads(worker),
      // The readers and writers are in the worker's bundle only, which light work loads on this thread.
      serve: (call, reply) => (load(worker) as typeof Worker).serve(call, reply),
      hasDisk: true,
    }),
  );
}
