import * as vscode from 'vscode';
import { excerpt, type FieldDescription } from '../../core/catalogue';
import { withoutIcons } from '../plain/escape';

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

export function actionRow<T>(label: string, icon: string, description: string, value: T): PickRow<T> {
  return { label, description, iconPath: new vscode.ThemeIcon(icon), value };
}

export interface PickRow<T> extends vscode.QuickPickItem {
  readonly value: T;
  /** Called when the user moves to the row. */
  readonly onActive?: () => void;
}

export function separator(label: string): vscode.QuickPickItem {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}
