import * as vscode from 'vscode';
import { CollateError } from '../../core';
import type { FileOrder, WorkerRequest } from '../../worker/protocol';
import type { CoreRunner } from '../coreRunner';
import { baseName, exists, numberedName } from '../documents';
import { describeReport, messageOf, showInformation, showWarning } from '../messages';
import { extensionOf, resultTitle } from '../titles';
import type { Subject } from '../subject';

/** What to write and where. Without a `name`, the file is named after its source and the steps. */
export interface FileDestination extends Omit<FileOrder, 'path'> {
  readonly folder: vscode.Uri;
  readonly name?: string;
}

async function freeName(folder: vscode.Uri, title: string, extension: string): Promise<vscode.Uri> {
  for (let copy = 1; ; copy++) {
    const uri = vscode.Uri.joinPath(folder, numberedName(title, copy, extension));
    if (!(await exists(uri))) return uri;
  }
}

/** Asks the file system before the work is done, since only it knows which names are too long for it. */
async function checkName(folder: vscode.Uri, name: string): Promise<void> {
  if (!(await exists(folder))) throw new CollateError(`Cannot write the result. There is no folder ${folder.fsPath}.`);
  try {
    await vscode.workspace.fs.stat(vscode.Uri.joinPath(folder, name));
  } catch (problem) {
    if (problem instanceof vscode.FileSystemError && problem.code === 'FileNotFound') return;
    throw new CollateError(`The option saveAs names a file that cannot be made. ${messageOf(problem)}`);
  }
  throw new CollateError(`${name} exists already, and Collate overwrites no file.`);
}

/** Has a worker write the result to a new file. It appears whole or not at all, and replaces nothing. */
export async function writeNewFile(
  coreRunner: CoreRunner,
  subject: Subject,
  request: WorkerRequest,
  { folder, name, ...order }: FileDestination,
): Promise<void> {
  if (name !== undefined) await checkName(folder, name);
  const temporary = vscode.Uri.joinPath(folder, `.collate-${crypto.randomUUID()}.tmp`);
  try {
    const result = await coreRunner.run('file', request, { ...order, path: temporary.fsPath });
    const title = resultTitle(subject.name, request.steps);
    const extension = result.extension ?? extensionOf(subject.name);
    const file = name === undefined ? await freeName(folder, title, extension) : vscode.Uri.joinPath(folder, name);
    await vscode.workspace.fs.rename(temporary, file, { overwrite: false });
    const open = { label: 'Open', accept: () => vscode.commands.executeCommand('vscode.open', file) };
    showInformation(describeReport(result, `Wrote ${baseName(file)}`), open);
    if (result.warnings.length > 0) showWarning(`${baseName(file)}: ${result.warnings.join('. ')}.`, open);
  } catch (problem) {
    // Name the file in the error, or its "Go to Line" button would go to whichever editor is active.
    if (!(problem instanceof CollateError) || !problem.details.place) throw problem;
    const place = { uri: subject.uri.toString(), ...problem.details.place };
    throw new CollateError(problem.message, { ...problem.details, place });
  } finally {
    if (await exists(temporary)) await vscode.workspace.fs.delete(temporary);
  }
}
