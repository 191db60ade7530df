import * as vscode from 'vscode';
import { CollateError } from '../../core/errors';
import type { Engine } from '../engine';
import { describeReport, showInformation } from '../messages';
import type { Invocation } from '../plain/invocation';
import { resultTitle } from '../plain/titles';
import { requestFor } from '../request';
import type { Subject } from '../source';
import { baseName, exists, numberedName } from '../uris';

async function freeName(folder: vscode.Uri, title: string, extension: string): Promise<vscode.Uri> {
  for (let copy = 1; ; copy++) {
    const uri = vscode.Uri.joinPath(folder, numberedName(title, copy, extension));
    if (!(await exists(uri))) return uri;
  }
}

/** Writes the result to a new file, by default beside the input. It appears whole or not at all, and replaces nothing. */
export async function writeNewFile(
  engine: Engine,
  subject: Subject,
  invocation: Invocation,
  target?: vscode.Uri,
): Promise<void> {
  if (target && (await exists(target)))
    throw new CollateError(`${baseName(target)} exists already, and Collate overwrites no file.`);
  const folder = vscode.Uri.joinPath(target ?? subject.uri, '..');
  const temporary = vscode.Uri.joinPath(folder, `.collate-${crypto.randomUUID()}.tmp`);
  try {
    const result = await engine.run('file', await requestFor(subject, invocation), temporary.fsPath);
    const extension = result.extension ?? /\.([^.]+)$/.exec(subject.name)?.[1] ?? 'txt';
    const file = target ?? (await freeName(folder, resultTitle(subject.name, invocation.steps), extension));
    await vscode.workspace.fs.rename(temporary, file, { overwrite: false });
    showInformation(describeReport(result, `Wrote ${baseName(file)}`), {
      label: 'Open',
      accept: () => vscode.commands.executeCommand('vscode.open', file),
    });
  } catch (problem) {
    // The place is in the file, not in whichever editor is active.
    const place = problem instanceof CollateError ? problem.details.place : undefined;
    if (!(problem instanceof CollateError) || !place) throw problem;
    throw new CollateError(problem.message, { ...problem.details, place: { uri: subject.uri.toString(), ...place } });
  } finally {
    if (await exists(temporary)) await vscode.workspace.fs.delete(temporary);
  }
}
