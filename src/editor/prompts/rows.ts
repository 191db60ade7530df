import * as vscode from 'vscode';
import { excerpt, type FieldDescription, type ListDescription } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { fieldToWrite } from './typedField';

const TYPE_ICONS: Readonly<Record<string, string>> = {
  number: 'symbol-numeric',
  date: 'calendar',
  time: 'clock',
  size: 'database',
  duration: 'watch',
  boolean: 'symbol-boolean',
  array: 'symbol-array',
  object: 'symbol-object',
};

/** What a pick lists: rows, with separators between them. */
export type PickRows<T> = readonly (PickRow<T> | vscode.QuickPickItem)[];

export function fieldName(key: FieldDescription['key']): string {
  return typeof key === 'number' ? `Column ${key}` : excerpt(key, 80) || '(no name)';
}

export function fieldRow<T>({ key, type, sample }: FieldDescription, value: T, suffix = ''): PickRow<T> {
  return {
    label: withoutIcons(fieldName(key)) + suffix,
    description: withoutIcons(`${type} · ${sample}`),
    iconPath: new vscode.ThemeIcon(TYPE_ICONS[type] ?? 'symbol-key'),
    value,
  };
}

/** The row for a typed name where a field is written to. It never loses to a field whose name merely contains it. */
export function writtenFieldRow(text: string, list: ListDescription): TypedRow<FieldDescription['key']> {
  const { key, description } = fieldToWrite(text, list);
  return { ...actionRow(withoutIcons(text), 'edit', withoutIcons(description), key), isAnswer: true };
}

export function actionRow<T>(label: string, icon: string, description: string, value: T): PickRow<T> {
  return { label, description, iconPath: new vscode.ThemeIcon(icon), value };
}

export interface PickRow<T> extends vscode.QuickPickItem {
  readonly value: T;
  /** Called when the user moves to the row. */
  readonly onActive?: () => void;
}

export interface TypedRow<T> extends PickRow<T> {
  /**
   * The typed text is an answer in its own right, such as a new name. Otherwise it may be a search, and its row comes
   * after those whose labels contain it.
   */
  readonly isAnswer?: boolean;
}

export function separator(label: string): vscode.QuickPickItem {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}
