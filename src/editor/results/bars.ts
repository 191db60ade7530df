import * as vscode from 'vscode';
import type { Bar } from '../../core';
import { setting } from '../settings';
import type { ResultRegistry } from './registry';

/** Widths in characters. */
const LONGEST_BAR = 16;
const SHORTEST_BAR = 0.2;
const WIDEST_LINE_BEFORE_BAR = 44;

function widthOf(line: string, tabSize: number): number {
  const parts = line.split('\t');
  return parts.reduce(
    (width, part, at) => (at === 0 ? 0 : (Math.floor(width / tabSize) + 1) * tabSize) + part.length,
    0,
  );
}

function barsFor({ document, options }: vscode.TextEditor, bars: readonly Bar[]): vscode.DecorationOptions[] {
  const largest = bars.reduce((most, { amount }) => Math.max(most, Math.abs(amount)), 0);
  const lines = bars.map(({ offset }) => document.lineAt(document.positionAt(offset).line));
  const widths = lines.map(({ text }) => widthOf(text, Number(options.tabSize)));
  const widest = Math.max(...widths);
  return bars.map(({ amount }, at) => {
    const length = amount === 0 ? 0 : Math.max(SHORTEST_BAR, (Math.abs(amount) / largest) * LONGEST_BAR);
    const backgroundColor = new vscode.ThemeColor(amount < 0 ? 'charts.red' : 'charts.blue');
    const bar = { contentText: '', height: '0.75em', width: `${length.toFixed(2)}ch`, backgroundColor };
    const { start, end } = lines[at].range;
    // After a long line, a bar would be out of sight in an editor of half the window's width.
    return widest > WIDEST_LINE_BEFORE_BAR
      ? {
          range: new vscode.Range(start, start),
          renderOptions: { before: { ...bar, margin: `0 ${(LONGEST_BAR - length + 1).toFixed(2)}ch 0 0` } },
        }
      : {
          range: new vscode.Range(end, end),
          renderOptions: { after: { ...bar, margin: `0 0 0 ${widest - widths[at] + 2}ch` } },
        };
  });
}

/** Draws a bar beside each record of a count or a summary. Bars are decorations, so the text stays clean to copy. */
export function showBars(results: ResultRegistry): vscode.Disposable {
  const type = vscode.window.createTextEditorDecorationType({});
  const draw = (): void => {
    for (const editor of vscode.window.visibleTextEditors.filter(({ document }) => document.isUntitled)) {
      const bars = setting('showBars') ? results.of(editor.document)?.bars : undefined;
      editor.setDecorations(type, bars ? barsFor(editor, bars) : []);
    }
  };
  return vscode.Disposable.from(
    type,
    results.onDidAdd(draw),
    vscode.window.onDidChangeVisibleTextEditors(draw),
    vscode.workspace.onDidChangeConfiguration(draw),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.isUntitled) draw();
    }),
  );
}
