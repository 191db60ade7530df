import * as vscode from 'vscode';
import { computeChanges, computeDocument, type Changes } from '../../core/engine/execute';
import type { Request } from '../../core/engine/request';
import { showInformation, showStatus } from '../messages';
import { outputOf, type Invocation } from '../plain/invocation';
import { describeSteps, resultTitle } from '../plain/titles';
import { requestFor } from '../request';
import type { Source } from '../source';
import type { Diffs } from './diff';
import { offerToSelect } from './matches';
import { openNewDocument } from './newDocument';
import { replace } from './replace';

/** Computes results and sends them where the user wants them. */
export class Delivery {
  constructor(private readonly diffs: Diffs) {}

  async deliver(source: Source, invocation: Invocation): Promise<void> {
    const output = outputOf(invocation);
    const request = await requestFor(source, invocation);
    if (output === 'newDocument') return this.toNewDocument(source, request, invocation.output === undefined);
    if (output === 'clipboard') return this.toClipboard(request);

    const changes = computeChanges(request);
    const apply = (): Promise<void> => this.inPlace(source, request, changes);
    if (output === 'replace' || changes.edits.length === 0) return apply();
    await this.diffs.show({ source, changes, apply }, describeSteps(request.steps));
    showStatus({ ...changes, notes: [...changes.notes, 'Apply or discard the result at the top right'] });
  }

  private async inPlace(source: Source, request: Request, changes: Changes): Promise<void> {
    if (await replace(source, changes)) {
      showStatus(changes.edits.length > 0 ? changes : { ...changes, notes: [...changes.notes, 'Nothing changed'] });
    } else {
      await this.toNewDocument(source, request);
      showInformation(`${source.name} is read-only, so the result is in a new document.`);
    }
  }

  private async toNewDocument(source: Source, request: Request, acceptsSentence = false): Promise<void> {
    const result = computeDocument(request, true);
    if (acceptsSentence && result.sentence !== undefined) showInformation(result.sentence);
    else await openNewDocument(source, resultTitle(source.name, request.steps), result);
    showStatus(result);
    if (result.matches?.length) offerToSelect(source, result.matches);
  }

  private async toClipboard(request: Request): Promise<void> {
    const result = computeDocument(request);
    await vscode.env.clipboard.writeText(result.text);
    showStatus({ ...result, notes: [...result.notes, 'Copied to the clipboard'] });
  }
}
