import * as vscode from 'vscode';
import { invalidOption, isRecord, type RawOptions } from '../core/operations/options/option';
import type { Delivery } from './delivery';
import type { Diffs } from './delivery/diff';
import { Interaction } from './interactive';
import { showError } from './messages';
import { operationCommands } from './plain/commands';
import { invocationOf, pipelineOf, type Invocation } from './plain/invocation';
import { Dialogue, Interruption } from './prompts/dialogue';
import { Source } from './source';

/** A menu passes the document's address, which is no argument of the user's. */
function hasArguments(args: unknown): boolean {
  return args !== undefined && args !== null && !(args instanceof vscode.Uri);
}

/**
 * Shows what goes wrong. Only a command that was given arguments also rejects: for one run from the palette,
 * the editor would put a second, modal, message over ours.
 */
function register(id: string, run: (args: unknown) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(`collate.${id}`, async (args: unknown) => {
    const uri = vscode.window.activeTextEditor?.document.uri;
    try {
      await run(args);
    } catch (problem) {
      if (problem instanceof Interruption) return;
      showError(problem, uri);
      if (hasArguments(args)) throw problem;
    }
  });
}

export function registerCommands(delivery: Delivery, diffs: Diffs): vscode.Disposable[] {
  const interact = async (talk: (interaction: Interaction) => Promise<void>): Promise<void> => {
    const dialogue = new Dialogue();
    try {
      await talk(new Interaction(delivery, Source.ofActiveEditor(), dialogue));
    } finally {
      dialogue.close();
    }
  };
  const registerRunner = (
    id: string,
    read: (args: RawOptions) => Invocation,
    talk: (interaction: Interaction) => Promise<void>,
  ): vscode.Disposable =>
    register(id, (args) => {
      if (!hasArguments(args)) return interact(talk);
      if (!isRecord(args)) throw invalidOption('args', 'an object of options', args);
      return delivery.deliver(Source.ofActiveEditor(), read(args));
    });

  return [
    ...operationCommands.map((command) =>
      registerRunner(
        command.id,
        (args) => invocationOf(command.operation.id, { ...command.preset, ...args }),
        (interaction) => interaction.run(command),
      ),
    ),
    registerRunner('run', pipelineOf, (interaction) => interaction.pickAndRunWithOptions()),
    registerRunner('pickOperation', pipelineOf, (interaction) => interaction.pickAndRun()),
    register('applyDiff', (address) => diffs.apply(address)),
    register('discardDiff', (address) => diffs.discard(address)),
  ];
}
