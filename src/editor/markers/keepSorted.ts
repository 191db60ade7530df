// The command Keep This List Sorted. It writes a marker, and leaves the list itself as it is.
import { CollateError, type Marking } from '../../core';
import { findOperation, formatCount, plural } from '../../core/catalogue';
import type { LastRun } from '../lastRun';
import { asRefusal, showBriefly } from '../messages';
import { withoutIcons } from '../escape';
import { invocationOf, readingOf, type Invocation } from '../../host/invocation';
import { withDefaults } from '../../host/request';
import { withSubPrompts } from '../prompts/dialogue';
import { Form } from '../prompts/form';
import { actionRow, type PickRow } from '../prompts/rows';
import { Session, type Services } from '../prompts/session';
import { askWhatIsNeeded } from '../prompts/wizard';
import { recipeBehind, recipesByPrecedence } from '../recipes/store';
import { setting } from '../settings';
import { EditorSubject } from '../subject';
import { applyInEditor } from './apply';
import type { MarkerRunner } from './runner';

const TITLE = 'Keep This List Sorted';

type MarkAction = () => Promise<void>;

function effectOf({ mayDrop, dropped, size }: Marking): string {
  if (!mayDrop) return 'Only reorders the items';
  const now = dropped > 0 ? `${formatCount(dropped)} of ${plural(size, 'item')} now` : 'none now';
  return `Deletes items at every fix, also on saving: ${now}`;
}

/** The list at the cursor, and the markers that it could get. */
class ListToMark {
  constructor(
    private readonly runner: MarkerRunner,
    private readonly source: EditorSubject,
  ) {}

  /** The last run, if it was on this very list. */
  async ownRun(lastRun: LastRun): Promise<Invocation | undefined> {
    const { invocation } = lastRun;
    const place = lastRun.placeIn(this.source.document);
    if (!invocation || !place) return undefined;
    // A recipe's name cannot say that plain lines were chosen. Copying the steps makes the marker list them instead.
    const run = place.format ? { ...invocation, format: place.format, steps: [...invocation.steps] } : invocation;
    const request = { ...this.source.request, ...readingOf(run), steps: [] };
    return (await this.runner.isSameList(request, { earlierSelections: place.selections })) ? run : undefined;
  }

  markingFor(invocation: Invocation): Promise<Marking> {
    const { source } = this;
    const steps = invocation.steps.map((step) => withDefaults(step, setting('indexBase', source.settingsScope)));
    const recipes = recipesByPrecedence(source.uri).map(({ entry }) => entry);
    return this.runner.mark(
      { ...source.request, ...invocation, steps, output: undefined },
      { recipe: recipeBehind(invocation, source.uri)?.name, recipes },
    );
  }

  async mark(invocation: Invocation): Promise<void> {
    const marking = await this.markingFor(invocation);
    await applyInEditor(this.source, [marking.edit]);
    const isPrivate = recipeBehind(invocation, this.source.uri)?.scope === 'user';
    const remark = isPrivate ? '. Its recipe is in your user settings, which others do not have' : '';
    showBriefly(`Marked the list (${marking.list}). ${effectOf(marking)}${remark}`);
  }
}

/** Asks what Sort itself would ask. With `asks` empty, that is at most what an item of a plain text is. */
async function askForSort(
  session: Session,
  { isPlainText, size, range }: Marking,
  asks: readonly string[],
): Promise<void> {
  const { source } = session;
  // In plain text a cursor means all the lines, but the questions are only about those that are to be marked.
  if (isPlainText && size > 1) source.request = { ...source.request, selections: [[range.start, range.end]] };
  const operation = findOperation('sort');
  const form = new Form(session, operation);
  const command = { id: operation.id, title: TITLE, operation, isVariant: true, asks };
  await session.deliver(form.invocation(await askWhatIsNeeded(form, command, { canGoBack: true })));
}

async function askForSteps(session: Session, list: ListToMark, ownRun: Invocation | undefined): Promise<void> {
  const own = ownRun && (await list.markingFor(ownRun).catch(asRefusal));
  const sort = await list.markingFor(invocationOf('sort', {})).catch(asRefusal);
  const first = own === undefined || own instanceof CollateError ? sort : own;
  if (first instanceof CollateError) throw first;
  const row = (
    label: string,
    icon: string,
    marking: Marking,
    choice: MarkAction,
    words = marking.words,
  ): PickRow<MarkAction> => ({
    ...actionRow(label, marking.mayDrop ? 'warning' : icon, withoutIcons(words), choice),
    detail: withoutIcons(marking.list === first.list ? effectOf(marking) : `${effectOf(marking)} · ${marking.list}`),
    onActive: () => session.highlight([marking.range]),
  });
  const rows = [
    ...(ownRun && first === own ? [row('The last run', 'history', first, () => session.deliver(ownRun))] : []),
    ...(sort instanceof CollateError
      ? []
      : [
          row('Sort', 'sort-precedence', sort, () => askForSort(session, sort, [])),
          row(
            'Sort by…',
            'settings',
            sort,
            () => askForSort(session, sort, ['by', 'order']),
            'choose a key and a direction',
          ),
        ]),
  ];
  const placeholder =
    own instanceof CollateError
      ? `The last run is not offered. ${own.message}`
      : 'The steps that every fix of the highlighted list will run';
  await withSubPrompts(() => {
    session.highlight([first.range]);
    return session.dialogue.pick<MarkAction>({ title: `${TITLE} — ${first.list}`, placeholder, rows });
  });
}

/** Marks the list at the cursor. Without a prompt, it uses the steps that the prompt would offer first. */
export async function keepSorted(
  services: Services,
  runner: MarkerRunner,
  { isPrompted }: { isPrompted: boolean },
): Promise<void> {
  const source = EditorSubject.ofActiveEditor();
  source.request = { ...source.request, isPrompted };
  const list = new ListToMark(runner, source);
  const ownRun = await list.ownRun(services.delivery.lastRun);
  if (!isPrompted) return list.mark(ownRun ?? invocationOf('sort', {}));
  const session = new Session(services, source, (chosen) => list.mark(chosen));
  await session.converse(() => askForSteps(session, list, ownRun));
}
