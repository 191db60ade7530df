import type * as vscode from 'vscode';
import type { Runtime } from '../worker/protocol';
import { commandsFor, takingNoOptions, type Command } from './commands';
import { CoreRunner } from './coreRunner';
import { Delivery } from './delivery';
import { Diffs } from './delivery/diff';
import { GrammarFiles } from './grammarFiles';
import { Markers } from './markers';
import { keepSorted } from './markers/keepSorted';
import { MarkerRunner } from './markers/runner';
import { showingErrors } from './messages';
import { hasArguments } from './request';
import { showBars } from './results/bars';
import { registerOrigins } from './results/origins';
import { ResultRegistry } from './results/registry';
import { openSample } from './samples';
import type { PageHost } from './table/pageHost';
import { TablePanel } from './table/panel';

export interface Wired {
  readonly coreRunner: CoreRunner;
  readonly diffs: Diffs;
  readonly markers: Markers;
  readonly results: ResultRegistry;
  readonly panel: TablePanel;
  run(command: string, args: unknown): Promise<void>;
}

export function wire(context: vscode.ExtensionContext, page: PageHost, runtime: Runtime): Wired {
  const [coreRunner, diffs, results] = [
    new CoreRunner(runtime, new GrammarFiles(context.extensionUri)),
    new Diffs(),
    new ResultRegistry(),
  ];
  const panel = new TablePanel(page, coreRunner);
  const delivery: Delivery = new Delivery(coreRunner, diffs, results, (source, invocation) =>
    panel.showTable(source, invocation, delivery),
  );
  const markers = new Markers(new MarkerRunner(runtime.spawn, coreRunner.grammarFiles));
  context.subscriptions.push(coreRunner, diffs, markers, results, panel, showBars(results), registerOrigins(results));
  context.subscriptions.push(delivery.lastRun);
  const services = { coreRunner, panel, delivery };
  const commands: Record<string, Command> = {
    ...commandsFor(services),
    applyDiff: (address) => diffs.apply(address),
    discardDiff: (address) => diffs.discard(address),
    keepSorted: takingNoOptions('collate.keepSorted', (isPrompted) =>
      keepSorted(services, markers.runner, { isPrompted }),
    ),
    fixMarkedLists: takingNoOptions('collate.fixMarkedLists', () => markers.fixActiveEditor()),
    openSample: (args) => openSample(context.extensionUri, args),
  };
  // Only a command that was given arguments rejects: for one from the palette, the editor would put a modal message over ours.
  const run: Wired['run'] = (command, args) =>
    showingErrors(() => commands[command.replace('collate.', '')](args), { rethrows: hasArguments(args) });
  return { coreRunner, diffs, markers, results, panel, run };
}
