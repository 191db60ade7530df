import * as vscode from 'vscode';
import type { FieldFacts } from '../../core/operations/facts';
import { excerpt } from '../../core/text/phrases';
import { withoutIcons } from '../plain/escape';
import type { Row } from './dialogue';

const TYPE_ICONS: Readonly<Record<string, string>> = {
  number: 'symbol-numeric',
  date: 'calendar',
  boolean: 'symbol-boolean',
  array: 'symbol-array',
  object: 'symbol-object',
};

export function fieldRow<T>({ key, type, sample }: FieldFacts, value: T, suffix = ''): Row<T> {
  return {
    label: withoutIcons(typeof key === 'number' ? `Column ${key}` : excerpt(key, 80) || '(no name)') + suffix,
    description: withoutIcons(`${type} · ${sample}`),
    iconPath: new vscode.ThemeIcon(TYPE_ICONS[type] ?? 'symbol-key'),
    value,
  };
}

export function actionRow<T>(label: string, icon: string, description: string, value: T): Row<T> {
  return { label, description, iconPath: new vscode.ThemeIcon(icon), value };
}
