// What the steps are for, and which list they mean where a reader offers several.
import { isNoListError } from '../../errors';
import { isSource, openDocument, openLines } from '../../formats/detect';
import type { Document, FoundTarget, Locate } from '../../formats/format';
import type { Target } from '../../model/collection';

/** What the steps are for. No reader sees it, so one reading of a text serves any intent. */
export interface Intent {
  /** The result does not replace the source, so where there is no list the lines can be taken without harm. */
  readonly leavesSource?: boolean;
  /** Every step only looks for a text, a pattern or blanks, which is how people search the lines of any file. */
  readonly isSearch?: boolean;
  /** A step builds new items, or takes some from other lists. */
  readonly makesNewItems?: boolean;
  /** A step counts, compares or converts, which takes in every line of a list of lines, comments too. */
  readonly takesEveryLine?: boolean;
  /** Every step is a sort, which makes as much sense of an object's members as of a list of objects. */
  readonly onlySorts?: boolean;
  /** The steps need a single list, so several documents are taken as its items rather than worked on one by one. */
  readonly wantsOneList?: boolean;
}

/** Gives the list that the steps mean at each selection. `locate` is the document's reader, if it is open already. */
export function locateFor(intent: Intent, document: Document, locate = openDocument(document)): Locate {
  const namesField = Boolean(document.expects?.fields?.length);
  const choose = (found: FoundTarget): Target => {
    const { asRecord, contents } = found;
    if (asRecord && namesField) return asRecord;
    // A document that is an object is usually a record, such as a Kubernetes resource, so only a plain sort goes into it.
    const goesInside = !intent.wantsOneList && (contents?.areAllArrays || (intent.onlySorts && !namesField));
    const inside = goesInside ? (contents?.targets() ?? []) : [];
    return inside.length > 0 ? { ...inside[0], further: inside.slice(1) } : found;
  };
  let inLines: Locate | undefined;
  return (selection, context) => {
    try {
      const found = locate(selection, { ...context, isDataOnly: intent.isSearch });
      if (!(found.isOnePerLine && intent.takesEveryLine)) return choose(found);
    } catch (problem) {
      if (!isNoListError(problem)) throw problem;
      // A file of entries that holds only comments so far can still be added to.
      if (!(intent.leavesSource || intent.isSearch || (intent.makesNewItems && !isSource(document)))) throw problem;
    }
    return (inLines ??= openLines(document))(selection);
  };
}
