import { attempt } from '../../errors';
import { narrowed } from '../../formats/detect';
import type { Document } from '../../formats/format';
import type { Range } from '../../text/lines';
import { locateFor, type Intent } from './intent';

interface SelectedDocument {
  readonly document: Document;
  readonly selections: readonly Range[];
  readonly intent: Intent;
}

function narrowedJob<Job extends SelectedDocument>(whole: Job): Job {
  const document = narrowed(whole.document, whole.selections);
  if (!document?.region) return whole;
  const [first, last] = [document.region.start, document.text.length];
  const selections = whole.selections.map(({ start, end }) => ({
    start: Math.max(start, first),
    end: Math.min(end, last),
  }));
  return { ...whole, document, selections };
}

function hasLists({ document, selections, intent }: SelectedDocument): boolean {
  const locate = locateFor(intent, document);
  return selections.every((selection) => !locate(selection).collection.isPlainLines);
}

/** Narrows a job to the fence, front matter, script or style that all the selections are in, if there is one. */
export function withinEmbeddedCode<Job extends SelectedDocument>(whole: Job): Job {
  // A search is of the lines of the whole document.
  if (whole.intent.isSearch) return whole;
  if (!whole.intent.leavesSource) return narrowedJob(whole);
  // Where there is no list, a result that leaves the source alone takes the lines of the whole document too.
  const job = attempt(() => narrowedJob(whole));
  return job?.document.region && attempt(() => hasLists(job)) ? job : whole;
}
