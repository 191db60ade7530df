import { isNoListError } from '../../core/errors';
import type { Invocation } from '../plain/invocation';
import { lineChoices, type LineChoice } from '../plain/lineChoices';
import { actionRow } from './rows';
import type { Session } from './session';

/**
 * Does some work. If that finds no list, offers lines instead and does the work on those. The choice is kept with the
 * source and not in the invocation, so that repeating the run in another place never rewrites a whole file unasked.
 */
export async function offeringLines<T>(
  session: Session,
  preview: () => Invocation,
  work: () => Promise<T>,
): Promise<T> {
  const { source, dialogue } = session;
  try {
    return await work();
  } catch (problem) {
    if (!isNoListError(problem) || session.isOnFile || source.request.format === 'lines') throw problem;
    const { request } = source;
    const take = ({ selections }: LineChoice): void => {
      source.request = { ...request, selections, format: 'lines' };
    };
    const rows = lineChoices(request.text, request.selections ?? []).map((choice) => ({
      ...actionRow(choice.label, 'list-flat', choice.description, choice),
      onActive() {
        take(choice);
        session.preview(preview);
      },
    }));
    const placeholder = 'Work on plain lines instead, or press Escape';
    take(await dialogue.pick<LineChoice>({ title: problem.details.headline ?? problem.message, placeholder, rows }));
    return work();
  }
}
