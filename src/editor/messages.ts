import * as vscode from 'vscode';
import { CollateError, type LineAndColumn, type Report } from '../core';
import { Cancelled } from '../worker/pool';
import { isSameUri } from './documents';
import { withoutIcons, withoutLinks } from './escape';
import { Interruption } from './prompts/dialogue';

const STATUS_MILLISECONDS = 12_000;
let status: vscode.Disposable | undefined;

export function showBriefly(text: string): void {
  status?.dispose();
  status = vscode.window.setStatusBarMessage(`Collate: ${withoutIcons(text)}`, STATUS_MILLISECONDS);
}

/** What was done, and to which list. A list that has a title is named once, which some summaries do themselves. */
function headlineOf({ summary, origin, title }: Report): string {
  return title !== undefined && summary.includes(title) ? summary : `${summary} (${title ?? origin})`;
}

export function describeReport(report: Report, remark?: string): string {
  return [headlineOf(report), ...report.notes, ...(remark ? [remark] : [])].join('. ');
}

export function showStatus(report: Report, remark?: string): void {
  showBriefly(describeReport(report, remark));
}

export function messageOf(problem: unknown): string {
  return problem instanceof Error ? problem.message : String(problem);
}

/** A handler for `catch` that gives a `CollateError` as a result, and throws any other error again. */
export function asRefusal(problem: unknown): CollateError {
  if (problem instanceof CollateError) return problem;
  throw problem;
}

export interface MessageButton {
  readonly label: string;
  readonly accept: () => PromiseLike<unknown>;
}

/**
 * Shows a notification. The command has ended by the time its button is clicked, so the button's errors are shown here.
 */
function notify(
  kind: `show${'Information' | 'Warning' | 'Error'}Message`,
  message: string,
  button?: MessageButton,
): void {
  void vscode.window[kind](withoutLinks(message), ...(button ? [button.label] : []))
    .then((label) => (label === undefined ? undefined : button?.accept()))
    .then(undefined, showError);
}

export function showInformation(message: string, button?: MessageButton): void {
  notify('showInformationMessage', message, button);
}

export function showWarning(message: string, button: MessageButton): void {
  notify('showWarningMessage', message, button);
}

/**
 * An error whose notification has a button that offers another way to go on. It does not extend `CollateError`, because
 * the code that catches those would replace the button with its own.
 */
export class ErrorWithButton extends Error {
  constructor(
    message: string,
    readonly button: MessageButton,
  ) {
    super(message);
  }
}

/** Uses the command `vscode.open`, because `showTextDocument` refuses a file above 50 MB. */
function goTo(uri: vscode.Uri, { line, column }: LineAndColumn): PromiseLike<unknown> {
  const position = new vscode.Position(line - 1, column - 1);
  const visible = vscode.window.visibleTextEditors.find(({ document }) => isSameUri(document.uri, uri));
  const options = { viewColumn: visible?.viewColumn, selection: new vscode.Range(position, position) };
  return vscode.commands.executeCommand('vscode.open', uri, options);
}

function buttonFor(problem: unknown, source: vscode.Uri | undefined): MessageButton | undefined {
  if (problem instanceof ErrorWithButton) return problem.button;
  const place = problem instanceof CollateError ? problem.details.place : undefined;
  const uri = place?.uri === undefined ? source : vscode.Uri.parse(place.uri);
  return place && uri && { label: `Go to Line ${place.line}`, accept: () => goTo(uri, place) };
}

/** Shows an error, with a button that goes to its place if it has one. */
export function showError(problem: unknown, source?: vscode.Uri): void {
  notify('showErrorMessage', messageOf(problem), buttonFor(problem, source));
}

/** Runs some work and shows its error, if any. With `rethrows`, the caller gets the error too. */
export async function showingErrors(work: () => Promise<void>, { rethrows = false } = {}): Promise<void> {
  const uri = vscode.window.activeTextEditor?.document.uri;
  try {
    await work();
  } catch (problem) {
    if (problem instanceof Interruption) return;
    if (problem instanceof Cancelled) showBriefly('Cancelled. Nothing was changed');
    else showError(problem, uri);
    if (!rethrows) return;
    if (problem instanceof Cancelled) throw new vscode.CancellationError();
    // For a keybinding the editor shows the rethrown error too, and would turn `[a](b)` in it into a link.
    if (problem instanceof Error) problem.message = withoutLinks(problem.message);
    throw problem;
  }
}
