// Saves reading a document again for each preview of one prompt.
import { detect, grammarsFor, type OpenDocument } from '../../formats/detect';
import type { Document, Format, FoundTarget, Locate } from '../../formats/format';

/** All that a reader depends on besides the text. The fields change with nearly every answer in a prompt. */
function keyOf(document: Document, format: Format | undefined): string {
  const { expects } = document;
  const relevant = format?.isSelfDescribing ? expects?.wantsBlanks : expects;
  return JSON.stringify({ ...document, text: undefined, expects: relevant });
}

/** The document that was read last, with the targets that were found in it. */
export class KeptTargets {
  private last?: OpenDocument & { readonly text: string; readonly key: string };

  /** Does what `openDocument` does, but reads the document only if that could find something else than last time. */
  open(document: Document): Locate {
    const { text } = document;
    if (this.last?.text === text && this.last.key === keyOf(document, this.last.format)) return this.last.locate;
    // Let go of the old reading first, because two of a large document may not fit in memory.
    this.last = undefined;
    const { format, locate: locateAnew } = detect(document);
    // Syntax trees are freed after each task, and `eachGroup` changes the collections that it cuts.
    if (document.eachGroup || grammarsFor(document).length > 0) return locateAnew;
    const known = new Map<string, FoundTarget>();
    const locate: Locate = (selection, context) => {
      const place = JSON.stringify([selection, context]);
      const found = known.get(place) ?? locateAnew(selection, context);
      known.set(place, found);
      return found;
    };
    this.last = { text, key: keyOf(document, format), format, locate };
    return locate;
  }
}
