import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { invalidOption, isRecord } from '../../core/catalogue';
import { baseName, locateFile } from '../documents';
import { pickAndRun } from '../interactive';
import { pipelineOf, type Invocation } from '../../host/invocation';
import { Interruption, withSubPrompts } from '../prompts/dialogue';
import { PipelineBuilder } from '../prompts/pipeline';
import { actionRow } from '../prompts/rows';
import { Session, type Services, type Conversation } from '../prompts/session';
import { pickAndRunRecipe } from '../recipes/prompts';
import { hasArguments, requestFor } from '../request';
import { activeFile, FileSubject } from './subject';
import { askToSave, offeringToSave } from './unsaved';
import { writeNewFile } from './write';

export function canRunOnFile({ coreRunner }: Services, uri: vscode.Uri): boolean {
  return coreRunner.hasDisk && uri.scheme === 'file';
}

/** Runs an invocation on a file, or first asks the user what to run. */
export async function runOnFile(
  services: Services,
  uri: vscode.Uri,
  job: Invocation | Conversation,
  target?: vscode.Uri,
): Promise<void> {
  if (!canRunOnFile(services, uri) || (target && !canRunOnFile(services, target))) {
    throw new CollateError('Run on File needs a file on a disk. Here, open the file and run a command on it.');
  }
  const subject = new FileSubject(uri);
  const deliver = async (invocation: Invocation): Promise<void> => {
    if (invocation.output === 'table')
      throw new CollateError(
        "Run on File cannot show a table. It writes a new file. Open the file in an editor instead, or remove the recipe's output.",
      );
    await writeNewFile(services.coreRunner, subject, await requestFor(subject, invocation), {
      folder: vscode.Uri.joinPath(target ?? uri, '..'),
      name: target && baseName(target),
      content: 'file',
      encoding: subject.request.disk.encoding,
    });
    services.delivery.lastRun.remember(invocation);
  };
  if (typeof job !== 'function') return offeringToSave(() => deliver(job));
  subject.request = { ...subject.request, isPrompted: true };
  await new Session(services, subject, deliver).converse(async (session) => {
    await askToSave(session.dialogue, [uri]);
    await job(session);
  });
}

const chooseHow: Conversation = (session) =>
  withSubPrompts(() =>
    session.dialogue.pick<() => Promise<void>>({
      title: `Run on ${session.source.name}`,
      placeholder: 'The result goes to a new file beside it',
      rows: [
        actionRow('An operation…', 'play', '', () => pickAndRun(session, { canGoBack: true })),
        actionRow('A pipeline…', 'list-ordered', '', () => new PipelineBuilder(session).build()),
        actionRow('A recipe…', 'book', '', () => pickAndRunRecipe(session, { canGoBack: true })),
      ],
    }),
  );

async function browse(): Promise<vscode.Uri> {
  const uri = (
    await vscode.window.showOpenDialog({ title: 'Run on File', openLabel: 'Use', defaultUri: activeFile() })
  )?.at(0);
  if (!uri) throw new Interruption('cancel');
  return uri;
}

/** The Explorer's menu gives an address; a keybinding gives `{ file, steps, saveAs }`. */
export async function runOnFileCommand(services: Services, args: unknown): Promise<void> {
  if (!hasArguments(args)) return runOnFile(services, args instanceof vscode.Uri ? args : await browse(), chooseHow);
  if (!isRecord(args)) throw invalidOption('args', 'an object of options', args);
  const { file, saveAs, ...pipeline } = args;
  const locate = (name: string, path: unknown): vscode.Uri | undefined => {
    if (path === undefined || path instanceof vscode.Uri) return path;
    if (typeof path !== 'string') throw invalidOption(name, 'a path', path);
    return locateFile(path, activeFile());
  };
  const uri = locate('file', file) ?? activeFile();
  if (!uri) throw new CollateError('The option file is missing. It names the file to read.');
  if (pipeline.output !== undefined)
    throw new CollateError('Run on File takes no output. The option saveAs names the new file.');
  await runOnFile(services, uri, pipelineOf(pipeline, 'collate.runOnFile'), locate('saveAs', saveAs));
}
