import * as vscode from 'vscode';
import type { Gesture, Range } from '../../core';
import type { Button } from '../../panel/messages';
import { listsIn, type WorkerRequest } from '../../worker/protocol';
import type { CoreRunner } from '../coreRunner';
import type { Delivery } from '../delivery';
import { OutdatedError } from '../delivery/replace';
import { isShown } from '../documents';
import { resolveLists } from '../otherLists';
import { outputOf, withReadingHoisted, type Invocation, type OutputKind } from '../../host/invocation';
import type { TableMessage } from './pageMessages';
import { stepLabel } from '../stepLabel';
import { checkStep, referencesIn, type UserStep } from '../../host/steps';
import { inDialogue } from '../prompts/dialogue';
import { PromptRunner } from '../prompts/promptRunner';
import { askOutputAndSave } from '../recipes/savePrompts';
import { requestFor } from '../request';
import { setting } from '../settings';
import type { EditorSubject } from '../subject';
import type { TableHandle } from '../tableHandle';
import { FollowedSource } from './followedSource';
import { revealOrigin } from './revealOrigin';
import { TableSlot } from './slot';

/** The table is computed again once typing has paused for this long. */
const PAUSE_MILLISECONDS = 300;

const OUTPUTS: Readonly<Record<Exclude<Button, 'saveRecipe'>, OutputKind>> = {
  apply: 'replace',
  open: 'newDocument',
  copy: 'clipboard',
};

interface TableServices {
  readonly coreRunner: CoreRunner;
  readonly delivery: Delivery;
  readonly onChange: () => void;
  readonly onSourceClosed: () => void;
}

/** What a table was computed from. */
interface Inputs {
  readonly subject: EditorSubject;
  /** The user's steps as the core got them, with the texts of the other lists. */
  readonly steps: WorkerRequest['steps'];
}

/** The table that the user opened: its steps and buttons, computed again whenever the steps or the lists change. */
export class FollowingTable implements vscode.Disposable {
  readonly slot: TableSlot;
  isDisposed = false;
  private readonly source: FollowedSource;
  private readonly runner: PromptRunner;
  private readonly subscriptions: vscode.Disposable;
  private invocation: Invocation;
  private inputs?: Inputs;
  private isPaused = true;
  /** A button's work is under way. A second press would apply the steps twice. */
  private isDelivering = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    subject: EditorSubject,
    invocation: Invocation,
    private readonly surroundings: TableServices,
  ) {
    this.invocation = withReadingHoisted(invocation);
    this.slot = new TableSlot(surroundings.onChange);
    this.source = new FollowedSource(subject);
    this.runner = new PromptRunner(surroundings.coreRunner);
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => this.follow(event)),
      vscode.window.tabGroups.onDidChangeTabs(() => this.closeIfOrphaned()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.closeIfOrphaned()),
    );
  }

  async resume(): Promise<void> {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.runner.open();
    await this.compute();
  }

  /** Frees the table, its worker and the copies of its texts. The steps and the place in the source are kept. */
  pause(): void {
    this.isPaused = true;
    this.forget();
    this.runner.close();
  }

  dispose(): void {
    this.isDisposed = true;
    this.pause();
    this.subscriptions.dispose();
  }

  async receive(message: TableMessage): Promise<void> {
    const {
      inputs,
      slot: { table },
    } = this;
    if (message.kind === 'removeStep') return this.changeSteps(this.invocation.steps.toSpliced(message.step, 1));
    if (!table || !inputs) return;
    if (message.kind === 'gesture') await this.addStep(table, message.gesture, inputs);
    else if (message.kind === 'button') await this.press(message.button, inputs);
    else if (message.kind === 'reveal') {
      const origin = await table.originOf(message.row);
      if (origin && this.slot.table === table) await revealOrigin(origin, inputs.subject, listsIn(inputs.steps));
    }
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.slot.free();
    this.inputs = undefined;
  }

  private async compute(): Promise<void> {
    const { invocation, slot, source, runner } = this;
    const hasSteps = invocation.steps.length > 0;
    slot.caption = {
      title: source.name,
      isPreview: false,
      chips: invocation.steps.map(stepLabel),
      buttons: hasSteps ? ['apply', 'open', 'copy', 'saveRecipe'] : ['open', 'copy'],
    };
    if (this.isPaused) return;
    this.forget();
    await slot.compute(async (signal) => {
      const rangesOf = (request: Omit<WorkerRequest, 'steps'>): Promise<Range[]> =>
        runner.run(
          'ranges',
          { ...invocation, ...request, format: invocation.format ?? request.format, steps: [] },
          undefined,
          { signal },
        );
      const subject = await source.capture(referencesIn(invocation.steps), rangesOf);
      const request = await requestFor(subject, invocation);
      signal.throwIfAborted();
      this.inputs = { subject, steps: request.steps };
      const table = await runner.openTable(request, { indexBase: setting('indexBase', subject.document) ?? 0, signal });
      if (!signal.aborted) source.noteList(table.overview.ranges);
      return table;
    });
  }

  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    if (document === this.source.document) this.source.moveAlong(contentChanges);
    else if (!listsIn(this.inputs?.steps ?? []).some(({ uri }) => uri === document.uri.toString())) return;
    if (this.isPaused) return;
    clearTimeout(this.timer);
    this.slot.free();
    this.slot.announce();
    this.timer = setTimeout(() => void this.compute(), PAUSE_MILLISECONDS);
  }

  /** A tab that is moved to another group is closed first, so the source gets a moment to come back. */
  private closeIfOrphaned(): void {
    const isOrphaned = (): boolean => !this.isDisposed && !isShown(this.source.document);
    if (isOrphaned()) setTimeout(() => isOrphaned() && this.surroundings.onSourceClosed(), PAUSE_MILLISECONDS);
  }

  private async changeSteps(steps: readonly UserStep[]): Promise<void> {
    const invocation = (this.invocation = { ...this.invocation, steps });
    await this.compute();
    if (this.slot.table && this.invocation === invocation)
      this.surroundings.delivery.lastRun.remember(invocation, this.inputs?.subject);
  }

  private async addStep(table: TableHandle, gesture: Gesture, { steps }: Inputs): Promise<void> {
    const after = await table.stepsAfter(gesture);
    if (this.slot.table !== table) return;
    // A step that the gesture left alone stays as the user gave it, so that it still names its other lists.
    await this.changeSteps(after.map((step) => this.invocation.steps[steps.indexOf(step)] ?? checkStep(step)));
  }

  private async press(button: Button, inputs: Inputs): Promise<void> {
    if (this.isDelivering || !this.slot.view.buttons.includes(button)) return;
    this.isDelivering = true;
    try {
      if (button === 'saveRecipe') await inDialogue((dialogue) => askOutputAndSave(dialogue, this.invocation));
      else await this.deliver(OUTPUTS[button], inputs);
    } finally {
      this.isDelivering = false;
    }
  }

  private async deliver(output: OutputKind, { subject, steps }: Inputs): Promise<void> {
    const lists = listsIn(steps);
    const { invocation } = this;
    // No event tells of a change to a file that is not open.
    const current = await resolveLists(referencesIn(invocation.steps), subject);
    const changed = current.find(({ text }, at) => text !== lists[at].text);
    if (changed) {
      await this.compute();
      throw new OutdatedError(
        `${changed.fileName} has changed, so nothing was done. The table now shows the new result.`,
      );
    }
    await this.surroundings.delivery.deliver(subject, { ...invocation, output });
    if (output !== 'replace') return;
    // The options that said how to read the old text do not fit a text in another format.
    const isConverted = invocation.steps.some(({ op }) => op === 'convert');
    // A step that usually makes a document of its own, as grouping does, may have turned the array into an object.
    const objectMembers = outputOf({ steps: invocation.steps }) === 'replace' ? invocation.objectMembers : undefined;
    this.invocation = { ...(isConverted ? {} : { ...invocation, objectMembers }), steps: [], output: 'table' };
    await this.compute();
  }
}
