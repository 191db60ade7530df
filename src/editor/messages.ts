import * as vscode from 'vscode';
import type { Report } from '../core/engine/report';
import { CollateError, type Place } from '../core/errors';
import { withoutIcons, withoutLinks } from './plain/escape';

const STATUS_MILLISECONDS = 12_000;
let status: vscode.Disposable | undefined;

export function showBriefly(text: string): void {
  status?.dispose();
  status = vscode.window.setStatusBarMessage(`Collate: ${withoutIcons(text)}`, STATUS_MILLISECONDS);
}

export function showStatus({ summary, description, notes }: Report, remark?: string): void {
  showBriefly([`${summary} (${description})`, ...notes, ...(remark ? [remark] : [])].join('. '));
}

export function showInformation(message: string): void {
  void vscode.window.showInformationMessage(withoutLinks(message));
}

async function goTo(uri: vscode.Uri, { line, column }: Place): Promise<void> {
  const position = new vscode.Position(line - 1, column - 1);
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  await vscode.window.showTextDocument(uri, {
    viewColumn: visible?.viewColumn,
    selection: new vscode.Range(position, position),
  });
}

export function messageOf(problem: unknown): string {
  return problem instanceof Error ? problem.message : String(problem);
}

/** An error that comes with another way to the goal. */
export class Offer extends CollateError {
  constructor(
    message: string,
    readonly label: string,
    readonly accept: () => Promise<void>,
  ) {
    super(message);
  }
}

function buttonFor(problem: unknown, source: vscode.Uri | undefined): Pick<Offer, 'label' | 'accept'> | undefined {
  if (problem instanceof Offer) return problem;
  const place = problem instanceof CollateError ? problem.details.place : undefined;
  const uri = place?.uri === undefined ? source : vscode.Uri.parse(place.uri);
  return place && uri && { label: `Go to Line ${place.line}`, accept: () => goTo(uri, place) };
}

/** Shows an error, with a button that goes to its place if it has one. Nobody waits for the button. */
export function showError(problem: unknown, source?: vscode.Uri): void {
  const button = buttonFor(problem, source);
  void vscode.window
    .showErrorMessage(withoutLinks(messageOf(problem)), ...(button ? [button.label] : []))
    .then(async (label) => {
      if (label) await button?.accept();
    });
}
