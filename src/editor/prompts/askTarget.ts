import { CollateError } from '../../core';
import { excerpt, plural, type Inspection } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { readingOf, type Invocation } from '../../host/invocation';
import { asRefusal } from '../messages';
import { requestFor } from '../request';
import type { Frame } from './dialogue';
import { actionRow } from './rows';
import type { Session } from './session';

/**
 * Where the cursor is in an object that wraps lists of records, offers those, and moves the cursor to the chosen one.
 * No option can name that list, so the answer only says whether the object itself was chosen.
 */
export async function askTarget(
  session: Session,
  inspection: Inspection,
  frame: Frame,
): Promise<{ objectMembers: boolean }> {
  const { dialogue, source } = session;
  session.highlight(inspection.ranges);
  const rows = [
    ...inspection.innerLists.map(({ path, length, offset }) =>
      actionRow(withoutIcons(excerpt(path, 80)), 'symbol-array', plural(length, 'item'), offset),
    ),
    actionRow('The members of the object', 'symbol-object', inspection.description, undefined),
  ];
  const offset = await dialogue.pick<number | undefined>({ ...frame, placeholder: 'The list to work on', rows });
  if (offset !== undefined) source.pointAt(offset);
  return { objectMembers: offset === undefined };
}

/** Calls `askTarget` for steps that were made on another list. Returns undefined if there is no inner list to offer. */
export async function askTargetAgain(
  session: Session,
  invocation: Invocation,
  frame: Frame,
): Promise<Invocation | undefined> {
  const reading = readingOf(invocation);
  if (reading.objectMembers === true || reading.enclosing !== undefined) return undefined;
  const inspection = await requestFor(session.source, { ...reading, objectMembers: true, steps: [] })
    .then((request) => session.runner.run('inspect', request, { takesLists: false }))
    .catch(asRefusal);
  // If the text cannot be read, running the steps will say so.
  if (inspection instanceof CollateError || inspection.innerLists.length === 0) return undefined;
  return { ...invocation, ...(await askTarget(session, inspection, frame)) };
}

/** Runs a recipe or the last run. If it is not clear which list those steps are for, it asks. */
export async function replay(session: Session, invocation: Invocation, title: string): Promise<void> {
  const { source } = session;
  source.request = { ...source.request, isReplayed: true };
  try {
    await session.deliver(invocation);
  } catch (problem) {
    const isUnclear = problem instanceof CollateError && problem.details.code === 'objectMembers';
    const settled = isUnclear && (await askTargetAgain(session, invocation, { title }));
    if (!settled) throw problem;
    await session.deliver(settled);
  }
}
