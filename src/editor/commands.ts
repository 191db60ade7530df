import * as vscode from 'vscode';
import { CollateError } from '../core';
import { invalidOption, isRecord, parseOptions, type RawOptions } from '../core/catalogue';
import { baseName } from './documents';
import { canRunOnFile, runOnFile, runOnFileCommand } from './files/command';
import { hiddenActiveFile } from './files/subject';
import { offeringToSave } from './files/unsaved';
import { askAndRun, findAndShowTable, pickAndRun, pickAndRunWithOptions } from './interactive';
import { ErrorWithButton, showingErrors } from './messages';
import { operationCommands } from '../host/commands';
import { invocationOf, pipelineOf, type Invocation } from '../host/invocation';
import { replay } from './prompts/askTarget';
import { inDialogue } from './prompts/dialogue';
import { PipelineBuilder } from './prompts/pipeline';
import { Session, type Services, type Conversation } from './prompts/session';
import { copyKeybinding, pickAndRunRecipe } from './recipes/prompts';
import { askAndSave } from './recipes/savePrompts';
import { invocationOfRecipe, recipeCalled, saveRecipe } from './recipes/store';
import { hasArguments } from './request';
import { EditorSubject } from './subject';

export type Command = (args: unknown) => Promise<void>;

/** A command that runs steps. Given arguments, it calls `read` and never asks. Given none, it starts `conversation`. */
interface StepCommand {
  readonly id: string;
  readonly read: (args: RawOptions) => Invocation;
  readonly conversation: Conversation;
  /** Its steps were made earlier, perhaps for another list. */
  readonly isReplayed?: boolean;
}

function lastRun({ delivery }: Services): Invocation {
  const { invocation } = delivery.lastRun;
  if (!invocation) throw new CollateError('Collate has not run anything in this window yet.');
  return invocation;
}

function tableOf(args: RawOptions): Invocation {
  if ('output' in args) throw new CollateError('collate.showTable takes no output. To choose one, use collate.run.');
  return pipelineOf({ steps: [], ...args, output: 'table' }, 'collate.showTable');
}

function stepCommands(services: Services): StepCommand[] {
  return [
    ...operationCommands.map((command) => ({
      id: command.id,
      read: (args: RawOptions) => invocationOf(command.operation.id, { ...command.preset, ...args }),
      conversation: (session: Session) => askAndRun(session, command),
    })),
    { id: 'run', read: pipelineOf, conversation: pickAndRunWithOptions },
    { id: 'pickOperation', read: pipelineOf, conversation: pickAndRun },
    { id: 'buildPipeline', read: pipelineOf, conversation: (session) => new PipelineBuilder(session).build() },
    { id: 'showTable', read: tableOf, conversation: findAndShowTable },
    {
      id: 'runRecipe',
      read: ({ name, ...overrides }) => invocationOfRecipe(recipeCalled(name), overrides),
      conversation: pickAndRunRecipe,
      isReplayed: true,
    },
    {
      id: 'repeatLast',
      read: (overrides) => pipelineOf({ ...lastRun(services), ...overrides }, 'collate.repeatLast'),
      conversation: (session) => replay(session, lastRun(services), 'Repeat Last Run'),
      isReplayed: true,
    },
  ];
}

function optionsIn(args: unknown): RawOptions {
  if (!isRecord(args)) throw invalidOption('args', 'an object of options', args);
  return args;
}

/** A command that refuses any option, rather than ignore it. */
export function takingNoOptions(id: string, run: (mayAsk: boolean) => Promise<void>): Command {
  return async (args) => {
    if (hasArguments(args)) parseOptions({}, optionsIn(args), id);
    await run(!hasArguments(args));
  };
}

async function execute(
  services: Services,
  { read, conversation, isReplayed }: StepCommand,
  args: unknown,
): Promise<void> {
  const invocation = hasArguments(args) ? read(optionsIn(args)) : undefined;
  const file = vscode.window.activeTextEditor ? undefined : await hiddenActiveFile();
  if (file) {
    const message = `${baseName(file)} is above the 50 MB that VS Code lets extensions see.`;
    if (!canRunOnFile(services, file))
      throw new CollateError(
        `${message} Collate cannot read it directly either, because it is not on a disk that Collate can reach.`,
      );
    const accept = (): Promise<void> => showingErrors(() => runOnFile(services, file, invocation ?? conversation));
    throw new ErrorWithButton(`${message} Collate can read it from the disk, and write a new file.`, {
      label: 'Run on File…',
      accept,
    });
  }
  const source = EditorSubject.ofActiveEditor();
  source.request = { ...source.request, isPrompted: !invocation, isReplayed };
  const deliver = (wanted: Invocation): Promise<void> => services.delivery.deliver(source, wanted);
  await (invocation
    ? offeringToSave(() => deliver(invocation))
    : new Session(services, source, deliver).converse(conversation));
}

async function saveLast(services: Services, args: unknown): Promise<void> {
  const invocation = lastRun(services);
  if (hasArguments(args)) {
    const { name, scope = 'user' } = optionsIn(args);
    if (typeof name !== 'string' || name === '') throw invalidOption('name', 'text', name);
    if (scope !== 'user' && scope !== 'workspace') throw invalidOption('scope', 'user or workspace', scope);
    return saveRecipe(name, scope, invocation);
  }
  await inDialogue((dialogue) => askAndSave(dialogue, invocation));
}

export function commandsFor(services: Services): Record<string, Command> {
  return {
    ...Object.fromEntries(
      stepCommands(services).map((command) => [command.id, (args: unknown) => execute(services, command, args)]),
    ),
    runOnFile: (args) => runOnFileCommand(services, args),
    saveRecipe: (args) => saveLast(services, args),
    copyKeybinding: () => copyKeybinding(lastRun(services)),
  };
}
