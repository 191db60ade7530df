import * as vscode from 'vscode';
import { lineEndingOf, type Changes, type Report, type Request } from '../../core';
import { MAX_DOCUMENT_LENGTH } from '../../worker/budget';
import type { CoreRunner } from '../coreRunner';
import { LastRun } from '../lastRun';
import { showInformation, showStatus } from '../messages';
import { outputOf, type Invocation } from '../../host/invocation';
import { describeSteps } from '../titles';
import { requestFor } from '../request';
import type { ResultRegistry } from '../results/registry';
import type { EditorSubject } from '../subject';
import type { Diffs } from './diff';
import { offerToSelect, openNewDocument } from './newDocument';
import { oversizedError } from './oversized';
import { replace } from './replace';
import { warnAfterEdit } from './warnings';

/**
 * Adds a note if the editor will change line breaks in `texts`. It converts all that are inserted to the document's
 * own.
 */
function notingLineBreaks<T extends Report>(report: T, texts: readonly string[], eol: string): T {
  const foreign = eol === '\r\n' ? /\r(?!\n)|(?<!\r)\n/ : /\r/;
  if (!texts.some((text) => foreign.test(text))) return report;
  const note = `The editor made the line breaks within values ${eol === '\r\n' ? 'CRLF' : 'LF'}, like all others`;
  return { ...report, notes: [...report.notes, note] };
}

/** Computes results and sends them where the user wants them. */
export class Delivery {
  readonly lastRun = new LastRun();

  constructor(
    private readonly coreRunner: CoreRunner,
    private readonly diffs: Diffs,
    private readonly results: ResultRegistry,
    private readonly showTable: (source: EditorSubject, invocation: Invocation) => Promise<void>,
  ) {}

  async deliver(source: EditorSubject, invocation: Invocation): Promise<void> {
    const output = outputOf(invocation);
    if (output === 'replace' || output === 'diff') return this.toSource(source, invocation);
    if (output === 'table') await this.showTable(source, invocation);
    else if (output === 'clipboard') await this.toClipboard(source, await requestFor(source, invocation));
    else {
      const acceptsSentence = invocation.output === undefined;
      await this.toNewDocument(source, await requestFor(source, invocation), { acceptsSentence });
    }
    this.lastRun.remember(invocation, source);
  }

  private async toSource(source: EditorSubject, invocation: Invocation): Promise<void> {
    const request = await requestFor(source, invocation);
    const isReviewed = invocation.output === 'diff';
    // A document that is already above the limit can still be changed in place, as long as it does not grow.
    const maxLength = Math.max(MAX_DOCUMENT_LENGTH, isReviewed ? 0 : request.text.length);
    const changes = await this.coreRunner.run('changes', request, maxLength);
    if ('oversizedLength' in changes) throw oversizedError(this.coreRunner, source, request, 'source', changes);
    const apply = (): Promise<void> => this.apply(source, invocation, request, changes);
    if (!isReviewed || changes.edits.length === 0) return apply();
    await this.diffs.show({ source, changes, apply }, describeSteps(request.steps));
    this.lastRun.remember(invocation, source);
    showStatus(changes, 'Apply or discard the result at the top right');
  }

  private async apply(
    source: EditorSubject,
    invocation: Invocation,
    request: Request,
    changes: Changes,
  ): Promise<void> {
    if (await replace(source, changes)) {
      this.lastRun.remember(invocation, source, changes.ranges);
      const texts = changes.edits.map(({ text }) => text);
      showStatus(notingLineBreaks(changes, texts, source.eol), texts.length > 0 ? undefined : 'Nothing changed');
      warnAfterEdit(source, changes);
    } else {
      await this.toNewDocument(source, request);
      this.lastRun.remember(invocation, source);
      showInformation(`${source.name} is read-only, so the result is in a new document.`);
    }
  }

  private async toNewDocument(
    source: EditorSubject,
    request: Request,
    { acceptsSentence = false } = {},
  ): Promise<void> {
    const result = await this.coreRunner.run('document', request, { isForDisplay: true });
    if ('oversizedLength' in result) throw oversizedError(this.coreRunner, source, request, 'document', result);
    if (acceptsSentence && result.sentence !== undefined) showInformation(result.sentence);
    else await openNewDocument(this.results, source, request, result);
    showStatus(notingLineBreaks(result, [result.text], lineEndingOf(result.text)));
    if (result.matches.length > 0) offerToSelect(source, result.matches);
  }

  private async toClipboard(source: EditorSubject, request: Request): Promise<void> {
    const result = await this.coreRunner.run('document', request, { isForDisplay: false });
    if ('oversizedLength' in result) throw oversizedError(this.coreRunner, source, request, 'clipboard', result);
    await vscode.env.clipboard.writeText(result.text);
    showStatus(result, 'Copied to the clipboard');
  }
}
