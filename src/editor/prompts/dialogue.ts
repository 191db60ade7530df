import * as vscode from 'vscode';
import { withoutIcons, withoutLinks } from '../escape';
import { type PickRow, type PickRows, type TypedRow } from './rows';
import { offerTypedText } from './typedRow';

/** Thrown out of a prompt when the user leaves it without an answer. */
export class Interruption extends Error {
  constructor(readonly reason: 'cancel' | 'back' | 'options') {
    super(reason);
  }
}

export function isInterruption(problem: unknown, reason: Interruption['reason']): boolean {
  return problem instanceof Interruption && problem.reason === reason;
}

/** What a row of a prompt does once it is picked. It may ask further questions, and gives the answer. */
export type FollowUp = () => unknown;

/** Runs a prompt that has prompts of its own: Back from one of those shows the first again. */
export async function withSubPrompts<T>(ask: () => Promise<() => T | Promise<T>>): Promise<T> {
  while (true) {
    const followUp = await ask();
    try {
      return await followUp();
    } catch (problem) {
      if (!isInterruption(problem, 'back')) throw problem;
    }
  }
}

export interface Navigation {
  /** Whether the prompt has a Back button, because another prompt led to it. */
  readonly canGoBack?: boolean;
}

/** The title bar of a prompt. */
export interface Frame extends Navigation {
  readonly title: string;
  /** Whether the prompt has the gear button, which shows every option. */
  readonly offersOptions?: boolean;
}

export interface PickPrompt<T> extends Frame {
  readonly placeholder: string;
  readonly rows: PickRows<T>;
  /** The row that starts out active. */
  readonly active?: PickRow<T>;
  /** Makes an extra row for typed text that is no row's label. */
  readonly rowFor?: (text: string) => TypedRow<T>;
}

export interface TickPrompt<T> extends Frame {
  readonly placeholder: string;
  readonly rows: readonly PickRow<T>[];
  /** The rows that start out ticked. */
  readonly ticked: readonly PickRow<T>[];
  /** Called with the ticked values, at the start and whenever they change. */
  readonly onChange: (values: T[]) => void;
}

export interface TextPrompt extends Frame {
  readonly prompt: string;
  readonly value?: string;
  readonly example?: string;
  /** What is wrong with the text, if anything. */
  validate(text: string): string | undefined;
  /** Called with each valid text while it is typed. */
  readonly onValid?: (text: string) => void;
}

export interface SuggestingPrompt extends TextPrompt {
  /**
   * The rows under the text, of which the first is active. Accepting a row puts its value in the place of the text, or
   * submits the text if it has no value.
   */
  rowsFor(text: string, problem: string | undefined): readonly PickRow<string | undefined>[];
}

const OPTIONS_BUTTON: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon('gear'), tooltip: 'All Options' };

/** A series of prompts. Each stays up until the next one shows, so that no keystroke falls through to the document. */
export class Dialogue {
  /** The user has left a prompt, perhaps one that was already answered and waiting for the next. */
  isCancelled = false;
  private current?: vscode.QuickInput;

  /** `onShow` is called whenever a prompt opens. */
  constructor(private readonly onShow?: () => void) {}

  pick<T>(prompt: PickPrompt<T>): Promise<T> {
    const input = vscode.window.createQuickPick<PickRow<T> | vscode.QuickPickItem>();
    input.placeholder = prompt.placeholder;
    input.matchOnDescription = true;
    input.items = prompt.rows;
    input.onDidChangeActive(([row]: readonly (Partial<PickRow<T>> | undefined)[]) => {
      if (this.current === input) row?.onActive?.();
    });
    const awaitedRow = prompt.rowFor && offerTypedText(input, prompt.rows, prompt.rowFor);
    if (prompt.active) input.activeItems = [prompt.active];
    return this.show(input, prompt, (answer) => {
      const typed = awaitedRow?.();
      const row = input.selectedItems.at(0);
      if (typed) answer(typed.value);
      else if (row && 'value' in row) answer(row.value);
    });
  }

  /** Lets the user tick any number of rows. Their values come in the order of the rows. */
  tick<T>(prompt: TickPrompt<T>): Promise<T[]> {
    const input = vscode.window.createQuickPick<PickRow<T>>();
    input.placeholder = prompt.placeholder;
    input.canSelectMany = true;
    input.matchOnDetail = true;
    input.items = prompt.rows;
    input.selectedItems = prompt.ticked;
    const values = (): T[] => {
      const ticked = new Set(input.selectedItems);
      return prompt.rows.filter((row) => ticked.has(row)).map(({ value }) => value);
    };
    input.onDidChangeSelection(() => {
      if (this.current === input) prompt.onChange(values());
    });
    prompt.onChange(values());
    return this.show(input, prompt, (answer) => answer(values()));
  }

  text(prompt: TextPrompt): Promise<string> {
    const input = vscode.window.createInputBox();
    input.prompt = prompt.prompt;
    input.placeholder = prompt.example;
    input.value = prompt.value ?? '';
    const isValid = (): boolean => {
      const problem = prompt.validate(input.value);
      input.validationMessage = problem && withoutIcons(withoutLinks(problem));
      return problem === undefined;
    };
    input.onDidChangeValue((text) => {
      if (isValid() && this.current === input) prompt.onValid?.(text);
    });
    if (prompt.validate(input.value) === undefined) prompt.onValid?.(input.value);
    return this.show(input, prompt, (answer) => {
      if (isValid()) answer(input.value);
    });
  }

  /** Asks for a text, with rows under it that follow what is typed. */
  suggest(prompt: SuggestingPrompt): Promise<string> {
    const input = vscode.window.createQuickPick<PickRow<string | undefined>>();
    input.placeholder = prompt.example;
    input.value = prompt.value ?? '';
    const follow = (): void => {
      const problem = prompt.validate(input.value);
      input.items = prompt.rowsFor(input.value, problem).map((row) => ({ ...row, alwaysShow: true }));
      input.activeItems = input.items.slice(0, 1);
      if (problem === undefined) prompt.onValid?.(input.value);
    };
    input.onDidChangeValue(() => {
      if (this.current === input) follow();
    });
    follow();
    return this.show(input, prompt, (answer) => {
      const completed = input.selectedItems.at(0)?.value;
      if (completed !== undefined) {
        input.value = completed;
        follow();
      } else if (prompt.validate(input.value) === undefined) answer(input.value);
    });
  }

  /** Hides the current prompt. Another can still be shown later. */
  close(): void {
    const { current } = this;
    this.current = undefined;
    current?.dispose();
  }

  private show<T>(
    input: vscode.InputBox | vscode.QuickPick<vscode.QuickPickItem>,
    frame: Frame,
    accept: (answer: (value: T) => void) => void,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isCancelled) {
        input.dispose();
        throw new Interruption('cancel');
      }
      input.title = frame.title;
      input.buttons = [
        ...(frame.canGoBack ? [vscode.QuickInputButtons.Back] : []),
        ...(frame.offersOptions ? [OPTIONS_BUTTON] : []),
      ];
      input.onDidAccept(() =>
        accept((value) => {
          input.busy = true;
          resolve(value);
        }),
      );
      input.onDidTriggerButton((button) => reject(new Interruption(button === OPTIONS_BUTTON ? 'options' : 'back')));
      input.onDidHide(() => {
        this.isCancelled ||= this.current === input;
        reject(new Interruption('cancel'));
      });
      const previous = this.current;
      this.current = input;
      input.show();
      previous?.dispose();
      this.onShow?.();
    });
  }
}

/** Runs some prompts that need no list, and closes the last one however they end. */
export async function inDialogue(ask: (dialogue: Dialogue) => Promise<void>): Promise<void> {
  const dialogue = new Dialogue();
  await ask(dialogue).finally(() => dialogue.close());
}
