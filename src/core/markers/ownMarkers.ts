// Checks the lists of Collate's own markers.
import { sameIndexes } from '../algorithms/indexes';
import { evaluate, type Evaluation } from '../engine/run/evaluate';
import { parseRequest, type Job, type RawStep } from '../engine/run/request';
import { rowsIn } from '../engine/run/targets';
import { applyEdits, trimEdit, type Edit } from '../engine/write/edits';
import { writeInPlace } from '../engine/write/inPlace';
import { attempt, CollateError } from '../errors';
import { readsPastComments } from '../formats/comments';
import { openDocument } from '../formats/detect';
import type { Document, Locate } from '../formats/format';
import { sizeOf } from '../model/collection';
import { afterBreak, lineEnd, type Range } from '../text/lines';
import { plural } from '../text/phrases';
import { Comments, type Marker, type Spot } from './findMarkers';
import type { Finding, MarkedFile } from './finding';
import { MarkedLists, type MarkedList } from './markedList';
import { plainLinesAt } from './plainLines';
import { checkedSteps } from './steps';
import { blaming, MarkerError, readSteps } from './words';

/** What a marker's steps make of its list. */
interface Outcome {
  readonly evaluation: Evaluation;
  readonly isOpened: boolean;
  /** The whole text with the result in it, and the warnings about that. It is left out if no item moves. */
  readonly write?: () => { text: string; warnings: string[] };
}

function isUnchanged({ results }: Evaluation): boolean {
  return results.every(
    ({ list, target }) => list.source === target.collection && sameIndexes(list.rows, rowsIn(target)),
  );
}

function keptCount({ results }: Evaluation): number {
  return results.reduce((sum, { list }) => sum + list.length, 0);
}

/** One text of a file, with all that has been read of it. */
export class MarkedText {
  private readonly comments: Comments;
  private readonly readers = new Map<string, Locate>();
  private knownMarkers?: readonly Marker[];

  constructor(private readonly file: MarkedFile) {
    const { text, fileName, languageId } = file;
    this.comments = new Comments({ text, fileName, languageId });
  }

  get markers(): readonly Marker[] {
    return (this.knownMarkers ??= this.comments.markers());
  }

  withText(text: string): MarkedText {
    return new MarkedText({ ...this.file, text });
  }

  private stepsOf({ words }: Marker): RawStep[] {
    return checkedSteps(readSteps(this.file.text, words), this.file.recipes ?? []);
  }

  private jobAt(offset: number, steps: readonly RawStep[]): Job {
    const { text, fileName, languageId } = this.file;
    const request = { text, fileName, languageId, steps, output: 'replace', selections: [[offset, offset]] as const };
    return parseRequest(request, { isSearch: false });
  }

  /** Markers with like steps share one reading of the text. Grouping changes what was read, so that is not shared. */
  private readerOf(document: Document): Locate {
    const key = JSON.stringify({ ...document, text: undefined });
    const locate = this.readers.get(key) ?? openDocument(document);
    if (!document.eachGroup) this.readers.set(key, locate);
    return locate;
  }

  outcomeAt(spot: Spot, steps: readonly RawStep[]): Outcome {
    const { text } = this.file;
    const isFence = /^(?:```|~~~)/.test(text.slice(spot.offset, spot.offset + 3));
    if (isFence) return this.outcomeAt({ offset: this.firstLineOfFence(spot.offset), placement: 'above' }, steps);
    const job = this.jobAt(spot.offset, steps);
    const { document } = job;
    const commentAt = this.comments.of(document);
    const isPlain = document.items !== undefined || document.format === 'lines' || !readsPastComments(document);
    if (isPlain) {
      const range = plainLinesAt(document, spot, commentAt, this.markers);
      return this.outcomeOf({ ...job, ...this.alone(document, range) }, { isOpened: false }, range);
    }
    const spots = this.markers.map((marker) => marker.spot);
    const list: MarkedList = new MarkedLists(document, this.readerOf(document), commentAt).at(spot, spots);
    return this.outcomeOf({ ...job, targets: [list] }, list, { start: 0, end: document.text.length });
  }

  private firstLineOfFence(opening: number): number {
    const { text } = this.file;
    const start = afterBreak(text, lineEnd(text, opening));
    return Math.min(text.length, start + (/^\s*/.exec(text.slice(start, start + 1000))?.[0].length ?? 0));
  }

  /** Some lines as a document of their own. Only a table keeps the name that says what it is. */
  private alone(document: Document, { start, end }: Range): Pick<Job, 'document' | 'selections'> {
    const hints = readsPastComments(document) ? { fileName: undefined, languageId: undefined } : {};
    return {
      document: { ...document, ...hints, region: undefined, text: document.text.slice(start, end) },
      selections: [],
    };
  }

  /** `range` is where the job's document is in the file. */
  private outcomeOf(job: Job, { isOpened }: Pick<Outcome, 'isOpened'>, range: Range): Outcome {
    const evaluation = evaluate(job);
    const write = (): { text: string; warnings: string[] } => {
      const { edits, warnings } = writeInPlace(job.document, evaluation.results, evaluation);
      const moved = edits.map(({ start, end, text }) => ({ start: start + range.start, end: end + range.start, text }));
      return { text: applyEdits(this.file.text, moved), warnings };
    };
    return { evaluation, isOpened, write: isUnchanged(evaluation) ? undefined : write };
  }

  /**
   * A comment above an item moves with it, but a marker must stay. If it would move, the list is written without the
   * marker and the comments above that, and they are put back afterwards.
   */
  private mended(
    marker: Marker,
    steps: readonly RawStep[],
    outcome: Outcome,
  ): { text: string; warnings: string[] } | undefined {
    const { text } = this.file;
    const { headStart, comment, spot } = marker;
    const written = outcome.write?.();
    if (!written || written.text.startsWith(text.slice(0, comment.end)))
      return written?.text === text ? undefined : written;
    const cutEnd = comment.end + (/^\s*/.exec(text.slice(comment.end, spot.offset))?.[0].length ?? 0);
    const before = text.slice(0, headStart);
    const bare = this.withText(before + text.slice(cutEnd))
      .outcomeAt({ ...spot, offset: spot.offset - (cutEnd - headStart) }, steps)
      .write?.();
    if (!bare?.text.startsWith(before))
      throw new CollateError(
        'The list cannot be mended without moving its marker. Put the marker above the line that opens the list.',
      );
    return { ...bare, text: text.slice(0, cutEnd) + bare.text.slice(headStart) };
  }

  /** A fix on save runs again and again, so it must leave a list that it would not change any more. */
  private checkAtRest(marker: Marker, steps: readonly RawStep[], { isOpened }: Outcome): void {
    const same = this.markers.find(({ start }) => start === marker.start);
    const outcome = same && attempt(() => this.outcomeAt(same.spot, steps));
    if (!same || outcome?.isOpened !== isOpened) {
      throw new CollateError(
        'Once the list is in order, this marker would seem to mean the list within its first item. Put a blank line after the marker.',
      );
    }
    if (this.mended(same, steps, outcome))
      throw new CollateError(
        'These steps would change the list again each time that they run, so it could never be in order.',
      );
  }

  private disorderAt(marker: Marker): Finding | undefined {
    const steps = this.stepsOf(marker);
    const outcome = this.outcomeAt(marker.spot, steps);
    const { evaluation } = outcome;
    const dropped = evaluation.targets.reduce((sum, target) => sum + sizeOf(target), 0) - keptCount(evaluation);
    if (dropped > 0 && keptCount(evaluation) === 0)
      throw new CollateError('These steps would remove every item of the list, so it was left alone.');
    const mended = this.mended(marker, steps, outcome);
    if (!mended) return undefined;
    this.withText(mended.text).checkAtRest(marker, steps, outcome);
    const edit = trimEdit(this.file.text, { start: 0, end: this.file.text.length, text: mended.text });
    const edits: Edit[] = edit ? [edit] : [];
    const { noun } = evaluation.targets[0].collection;
    const state = dropped > 0 ? `has ${plural(dropped, noun)} that its marker removes` : 'is out of order';
    const sentences = [`The marked list (${evaluation.description}) ${state}`, ...mended.warnings];
    return { kind: 'disorder', start: marker.start, end: marker.end, message: `${sentences.join('. ')}.`, edits };
  }

  findingAt(marker: Marker): Finding | undefined {
    this.file.onMarker?.({ start: marker.start, end: marker.end });
    try {
      return blaming(marker, () => this.disorderAt(marker));
    } catch (problem) {
      if (!(problem instanceof MarkerError)) throw problem;
      const { start, end } = problem.range;
      return { kind: 'error', start, end, message: problem.message, edits: [] };
    }
  }

  findings(): Finding[] {
    return this.markers.flatMap((marker) => this.findingAt(marker) ?? []);
  }
}
