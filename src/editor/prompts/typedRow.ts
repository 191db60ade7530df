// The row that stands for what is typed into a pick. The editor sorts the rows by how well their labels match, so a
// row that is labelled with the typed text comes first, and one without a label comes last.
import * as vscode from 'vscode';
import { withoutIcons } from '../escape';
import type { PickRow, PickRows, TypedRow } from './rows';

/**
 * Keeps a row for the typed text in a pick. The editor filters the rows as a key is pressed, and gets the new row only
 * a moment later, so a quick Enter would accept a mere match. During that moment the returned function gives the row
 * that was meant.
 */
export function offerTypedText<T>(
  input: vscode.QuickPick<PickRow<T> | vscode.QuickPickItem>,
  rows: PickRows<T>,
  rowFor: (text: string) => TypedRow<T>,
): () => PickRow<T> | undefined {
  const choices = rows.filter((row): row is PickRow<T> => row.kind !== vscode.QuickPickItemKind.Separator);
  let awaited: PickRow<T> | undefined;
  input.onDidChangeActive(([row]) => {
    if (row === awaited) awaited = undefined;
  });
  input.onDidChangeValue((value) => {
    const text = value.trim();
    const label = withoutIcons(text);
    const matches = choices.filter((row) => row.label.toLowerCase().includes(label.toLowerCase()));
    const exact = matches.find((row) => row.label === label);
    // To the editor `Total` matches as well as `total`, so it has to be told which comes first.
    const hasTie = matches.some((row) => row !== exact && row.label.length === label.length);
    awaited = undefined;
    if (text === '' || exact) {
      // Setting the rows resets the active one, so it is done only when they change.
      if (input.items.length > rows.length) input.items = rows;
      if (exact && hasTie) input.activeItems = [exact];
      return;
    }
    const typed = { ...rowFor(text), alwaysShow: true };
    // The editor reports a row by its index, so the typed row goes last, where it shifts no other.
    if (matches.length > 0 && !typed.isAnswer) {
      input.items = [...rows, { ...typed, label: '', description: `${typed.label} · ${typed.description ?? ''}` }];
      return;
    }
    input.items = [...rows, typed];
    if (hasTie) input.activeItems = [typed];
    else if (typed.label === text) awaited = typed;
  });
  return () => awaited;
}
