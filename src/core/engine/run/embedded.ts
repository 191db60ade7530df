import { attempt } from '../../errors';
import { narrowed, openDocument } from '../../formats/detect';
import type { Document } from '../../formats/format';
import type { Range } from '../../text/lines';

interface SelectedDocument {
  readonly document: Document;
  readonly selections: readonly Range[];
}

function hasListAt({ document, selections }: SelectedDocument): boolean {
  const found = attempt(() => {
    const locate = openDocument(document);
    return selections.every((selection) => !locate(selection).collection.isPlainLines);
  });
  return found === true;
}

/** Narrows a document to the fence, front matter, script or style that all the selections are in, if there is one. */
export function withinEmbeddedCode(whole: SelectedDocument): SelectedDocument {
  const { expects } = whole.document;
  // A search is of the lines of the whole document.
  const document = expects?.isSearch ? undefined : narrowed(whole.document, whole.selections);
  if (!document?.region) return whole;
  const [first, last] = [document.region.start, document.text.length];
  const selections = whole.selections.map(({ start, end }) => ({
    start: Math.max(start, first),
    end: Math.min(end, last),
  }));
  // Where there is no list, a result that leaves the source alone takes the lines of the whole document too.
  return expects?.leavesSource && !hasListAt({ document, selections }) ? whole : { document, selections };
}
