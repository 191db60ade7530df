import * as vscode from 'vscode';
import { CollateError, type Finding } from '../../core';
import { plural } from '../../core/catalogue';
import { mayHaveMarkers } from '../../mayHaveMarkers';
import { changedError, OutdatedError } from '../delivery/replace';
import { baseName, spanIn } from '../documents';
import { showBriefly, showError, showingErrors } from '../messages';
import { EditorSubject } from '../subject';
import { fixAction } from './actions';
import { applyInEditor, applyToVersion, withWarnings } from './apply';
import { diagnosticOf, MarkerDiagnostics } from './diagnostics';
import type { MarkerRunner } from './runner';

function isError({ kind }: Finding): boolean {
  return kind === 'error';
}

function sharesLine(a: vscode.Range, b: vscode.Range): boolean {
  return a.start.line <= b.end.line && b.start.line <= a.end.line;
}

/** What the editor does with marked lists, once a document may have one. */
export class Markers implements vscode.Disposable {
  readonly diagnostics: MarkerDiagnostics;

  constructor(readonly runner: MarkerRunner) {
    this.diagnostics = new MarkerDiagnostics(runner);
  }

  /** A fix for each list out of order whose marker is on the lines of `range`. */
  async quickFixes(document: vscode.TextDocument, range: vscode.Range): Promise<vscode.CodeAction[]> {
    const isOnWarning = this.diagnostics
      .shownIn(document)
      .some((shown) => shown.severity === vscode.DiagnosticSeverity.Warning && sharesLine(shown.range, range));
    if (!isOnWarning) return [];
    const { version, findings } = await this.runner.check(document);
    if (version !== document.version) return [];
    return findings
      .filter((finding) => finding.edits.length > 0 && sharesLine(spanIn(document, finding), range))
      .map((finding) => {
        const action = fixAction('Fix this marked list', vscode.CodeActionKind.QuickFix, () =>
          showingErrors(() =>
            withWarnings(document, [finding], () => applyToVersion(document, version, finding.edits)),
          ),
        );
        action.diagnostics = [diagnosticOf(document, finding)];
        action.isPreferred = true;
        return action;
      });
  }

  /** Fixes all lists, as on saving. A bad marker, or an edit in the meantime, is reported only in the status bar. */
  async fixQuietly(document: vscode.TextDocument): Promise<void> {
    try {
      const { version, findings, edits } = await this.runner.fix(document);
      if (edits.length > 0) await withWarnings(document, findings, () => applyToVersion(document, version, edits));
      const error = findings.find(isError);
      if (!error) return;
      showBriefly(`A marker in ${baseName(document.uri)} was not followed. ${error.message}`);
      // Fixes can fail where a check does not, as when two markers undo each other's work.
      this.diagnostics.refresh(document);
    } catch (problem) {
      if (problem instanceof OutdatedError)
        showBriefly(`${baseName(document.uri)} changed meanwhile, so its marked lists were not fixed`);
      else showError(problem, document.uri);
    }
  }

  /** Fixes all lists of the active editor and says so. If a marker is bad, it then throws the first such error. */
  async fixActiveEditor(): Promise<void> {
    const source = EditorSubject.ofActiveEditor();
    const { document, name, request } = source;
    if (!mayHaveMarkers(request.text))
      throw new CollateError(`${name} has no marked lists. Mark one with "Collate: Keep This List Sorted".`);
    const { version, findings, edits } = await this.runner.fix(document);
    if (version !== document.version) throw changedError(source);
    await withWarnings(document, findings, () => applyInEditor(source, [...edits]));
    const count = findings.filter((finding) => !isError(finding)).length;
    if (count > 0) showBriefly(`Fixed ${plural(count, 'marked list')}`);
    else if (findings.length === 0) showBriefly('No marked list is out of order');
    // The edits may have moved a bad marker, so its place comes from the text as it is now.
    const error = findings.some(isError) && (await this.runner.check(document)).findings.find(isError);
    if (!error) return;
    const { line, character } = document.positionAt(error.start);
    const place = { line: line + 1, column: character + 1 };
    throw new CollateError(`Line ${place.line}, column ${place.column}: ${error.message}`, { place });
  }

  dispose(): void {
    this.diagnostics.dispose();
    this.runner.dispose();
  }
}
