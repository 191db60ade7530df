// The rows under an expression that is being typed. A quick pick has no line for a message, so messages are rows too.
import * as vscode from 'vscode';
import { excerpt, listed, type FieldDescription, type ListDescription } from '../../core/catalogue';
import { completionsFor, fieldSpelling } from './completions';
import { withoutIcons } from '../escape';
import type { SuggestingPrompt, TextPrompt } from './dialogue';
import { actionRow, type PickRow } from './rows';

/** As many words as fit in one row. */
const LINE = /\S.{0,79}(?=\s|$)|\S{80}/g;
const MOST_MESSAGE_LINES = 5;

type Row = PickRow<string | undefined>;

function messageRows(message: string, icon: string): Row[] {
  const lines = (message.match(LINE) ?? []).slice(0, MOST_MESSAGE_LINES);
  return lines.map((line, at) => actionRow('', at === 0 ? icon : 'blank', withoutIcons(line), undefined));
}

function completionRows(typed: string, fields: readonly FieldDescription[]): Row[] {
  return completionsFor(typed, fields).map(({ kind, label, description, text }) =>
    actionRow(withoutIcons(excerpt(label, 80)), `symbol-${kind}`, withoutIcons(description), text),
  );
}

function typedRow(typed: string, problem: string | undefined): Row {
  const label = withoutIcons(typed.trim());
  if (problem !== undefined) return { label, iconPath: new vscode.ThemeIcon('edit'), value: undefined };
  return actionRow(label || 'Leave empty', 'check', 'Press Enter to confirm', undefined);
}

/** Makes a prompt for an expression suggest fields and functions. */
export function expressionPrompt(prompt: TextPrompt, list: ListDescription): SuggestingPrompt {
  const fields = list.hasRecords ? list.fields : [];
  const names = `Names: ${listed(['value', 'index', ...fields.map(({ key }) => fieldSpelling(key))])}.`;
  const help = [...messageRows(prompt.prompt, 'info'), ...messageRows(names, 'blank')];
  return {
    ...prompt,
    rowsFor: (typed, problem) => [
      typedRow(typed, problem),
      ...completionRows(typed, fields),
      ...(problem === undefined || typed === '' ? help : messageRows(problem, 'error')),
    ],
  };
}
