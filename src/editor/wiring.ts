import type * as vscode from 'vscode';
import type { SpawnThread } from '../worker/protocol';
import { registerCommands } from './commands';
import { Delivery } from './delivery';
import { Diffs } from './delivery/diff';
import { Engine } from './engine';
import { Previews } from './prompts/preview';
import { register } from './register';
import { showBars } from './results/bars';
import { registerOrigins } from './results/origins';
import { Results } from './results/registry';
import { openSample } from './samples';

/** What the tests can see of the running extension. It is no public interface. */
export interface Internals {
  readonly results: Results;
}

export function wire(context: vscode.ExtensionContext, spawn: SpawnThread): Internals {
  const [engine, diffs, results, previews] = [new Engine(spawn), new Diffs(), new Results(), new Previews()];
  const services = { engine, previews, delivery: new Delivery(engine, diffs, results) };
  context.subscriptions.push(
    engine,
    diffs,
    results,
    previews,
    showBars(results),
    registerOrigins(results),
    ...registerCommands(services),
    register('applyDiff', (address) => diffs.apply(address)),
    register('discardDiff', (address) => diffs.discard(address)),
    register('openSample', (args) => openSample(context.extensionUri, args)),
  );
  return { results };
}
