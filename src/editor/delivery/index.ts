import * as vscode from 'vscode';
import type { Changes } from '../../core/engine/changes';
import type { Request } from '../../core/engine/request';
import { lineEndingOf } from '../../core/text/lines';
import type { Engine } from '../engine';
import { showInformation, showStatus } from '../messages';
import { outputOf, type Invocation } from '../plain/invocation';
import { notingLineBreaks } from '../plain/lineBreaks';
import { describeSteps } from '../plain/titles';
import { requestFor } from '../request';
import type { Results } from '../results/registry';
import type { Source } from '../source';
import type { Diffs } from './diff';
import { offerToSelect } from './matches';
import { openNewDocument } from './newDocument';
import { replace } from './replace';

/** Computes results and sends them where the user wants them. */
export class Delivery {
  /** The latest run that gave a result. */
  last?: Invocation;

  constructor(
    private readonly engine: Engine,
    private readonly diffs: Diffs,
    private readonly results: Results,
  ) {}

  async deliver(source: Source, invocation: Invocation): Promise<void> {
    const output = outputOf(invocation);
    const request = await requestFor(source, invocation);
    if (output === 'newDocument') await this.toNewDocument(source, request, invocation.output === undefined);
    else if (output === 'clipboard') await this.toClipboard(request);
    else await this.toSource(source, request, output === 'diff');
    if (invocation.steps.length > 0) this.last = invocation;
  }

  private async toSource(source: Source, request: Request, isReviewed: boolean): Promise<void> {
    const changes = await this.engine.run('changes', request, undefined);
    const apply = (): Promise<void> => this.apply(source, request, changes);
    if (!isReviewed || changes.edits.length === 0) return apply();
    await this.diffs.show({ source, changes, apply }, describeSteps(request.steps));
    showStatus(changes, 'Apply or discard the result at the top right');
  }

  private async apply(source: Source, request: Request, changes: Changes): Promise<void> {
    if (await replace(source, changes)) {
      const texts = changes.edits.map(({ text }) => text);
      showStatus(notingLineBreaks(changes, texts, source.eol), texts.length > 0 ? undefined : 'Nothing changed');
    } else {
      await this.toNewDocument(source, request);
      showInformation(`${source.name} is read-only, so the result is in a new document.`);
    }
  }

  private async toNewDocument(source: Source, request: Request, acceptsSentence = false): Promise<void> {
    const result = await this.engine.run('document', request, true);
    if (acceptsSentence && result.sentence !== undefined) showInformation(result.sentence);
    else await openNewDocument(this.results, source, request, result);
    showStatus(notingLineBreaks(result, [result.text], lineEndingOf(result.text)));
    if (result.matches.length > 0) offerToSelect(source, result.matches);
  }

  private async toClipboard(request: Request): Promise<void> {
    const result = await this.engine.run('document', request, false);
    await vscode.env.clipboard.writeText(result.text);
    showStatus(result, 'Copied to the clipboard');
  }
}
