// Runs the steps of Collate's own markers on the lists that they mean.
import { sameIndexes } from '../algorithms/indexes';
import { evaluate, type Evaluation } from '../engine/run/evaluate';
import { parseRequest, type Job, type RawStep } from '../engine/run/request';
import { rowsIn } from '../engine/run/targets';
import { finish } from '../engine/tasks/finish';
import { applyEdits, type Edit } from '../engine/write/edits';
import { attempt, CollateError, errorAt } from '../errors';
import { readsPastComments } from '../finders/comments';
import { openDocument } from '../formats/detect';
import type { Document, Locate } from '../formats/format';
import { hintedFormat } from '../formats/hints';
import { languageOf } from '../languages';
import { afterBreak, lineEnd, type Range } from '../text/lines';
import { scanLines } from '../text/spans';
import { FileComments, contentFrom, type Marker, type Spot } from './findMarkers';
import type { MarkedFile } from './finding';
import { listsAround, MarkedLists, type MarkedList } from './markedList';
import { warningsAboutMovedLines } from './movedLines';
import { checkLastSeparator, plainLinesAt } from './plainLines';
import { checkedSteps } from './steps';
import { readSteps } from './words';

/** A fix of plain lines needs no parser. In a longer file, parsing it for warnings alone could use up the time limit. */
const MAX_CHARACTERS_FOR_WARNINGS = 500_000;

/** The whole text with a result in it, and the warnings about that. */
export interface FixedText {
  readonly text: string;
  readonly warnings: readonly string[];
}

/** The result of running a marker's steps on its list. */
export interface MarkerOutcome extends Pick<MarkedList, 'isOpened' | 'isBeforeMarker'> {
  readonly evaluation: Evaluation;
  /** Where in the file the offsets of the evaluation count from. */
  readonly origin: number;
  /** Gives the fixed text. A list that is in order already has no `write`. */
  readonly write?: () => FixedText;
}

type MarkedListTraits = Pick<MarkedList, 'isOpened' | 'isBeforeMarker'> & { readonly isLinesOfCode?: boolean };

function isUnchanged({ results }: Evaluation): boolean {
  return results.every(
    ({ list, target }) => list.source === target.collection && sameIndexes(list.rows, rowsIn(target)),
  );
}

/** Runs work on some lines of a text, and gives an error the place that it has in the whole text. */
function placingErrors<T>(text: string, lines: Range, work: () => T): T {
  try {
    return work();
  } catch (problem) {
    if (!(problem instanceof CollateError) || !problem.details.place) throw problem;
    const { line, column } = problem.details.place;
    throw errorAt(text, (scanLines(text, lines.start, line).starts.at(-1) ?? 0) + column - 1, problem.reason);
  }
}

/** One version of a file's text. It caches the comments, markers and lists that have been read from it. */
export class MarkedText {
  readonly comments: FileComments;
  private readonly readers = new Map<string, Locate>();
  private knownMarkers?: readonly Marker[];

  constructor(readonly file: MarkedFile) {
    const { text, fileName, languageId } = file;
    this.comments = new FileComments({ text, fileName, languageId });
  }

  get markers(): readonly Marker[] {
    return (this.knownMarkers ??= this.comments.markers());
  }

  withText(text: string): MarkedText {
    return new MarkedText({ ...this.file, text });
  }

  stepsOf({ words }: Marker): RawStep[] {
    return checkedSteps(readSteps(this.file.text, words), this.file.recipes ?? []);
  }

  /** The warnings that Sort would give if it put the items of some whole lines in the order that an edit gives them. */
  warningsAboutLines(edit: Edit): readonly string[] {
    if (this.file.text.length > MAX_CHARACTERS_FOR_WARNINGS) return [];
    // Plain lines can be sorted even if the file cannot be parsed. There are then no warnings.
    const warnings = attempt(() => {
      const { document } = this.jobAt(edit.start, [{ op: 'sort' }]);
      const cursor = contentFrom(document.text, this.comments.of(document), edit.start);
      return warningsAboutMovedLines(listsAround(this.readerOf(document), cursor), edit);
    });
    return warnings ?? [];
  }

  private jobAt(offset: number, steps: readonly RawStep[]): Job {
    const { text, fileName, languageId } = this.file;
    const request = { text, fileName, languageId, steps, output: 'replace', selections: [[offset, offset]] as const };
    return { ...parseRequest(request, { isSearch: false }), skipsAdvice: true };
  }

  /**
   * Markers that read the text in the same way share one reader. `eachGroup` changes what a reader holds, so it gets
   * its own.
   */
  private readerOf(document: Document): Locate {
    const key = JSON.stringify({ ...document, text: undefined });
    const locate = this.readers.get(key) ?? openDocument(document);
    if (!document.eachGroup) this.readers.set(key, locate);
    return locate;
  }

  outcomeAt(spot: Spot, steps: readonly RawStep[]): MarkerOutcome {
    const { text } = this.file;
    const isFence = /^(?:```|~~~)/.test(text.slice(spot.offset, spot.offset + 3));
    if (isFence) return this.outcomeAt({ offset: this.firstLineOfFence(spot.offset), placement: 'above' }, steps);
    const job = this.jobAt(spot.code?.start ?? spot.offset, steps);
    const { document } = job;
    // A path starts at the root, wherever its marker is.
    if (document.path !== undefined)
      return this.outcomeOf(job, { isOpened: true, isBeforeMarker: false }, { start: 0, end: document.text.length });
    const commentAt = this.comments.of(document);
    const isPlain = document.items !== undefined || document.format === 'lines' || !readsPastComments(document);
    if (isPlain) {
      const isLinesOfCode = languageOf(document) !== undefined && readsPastComments(document);
      const range = plainLinesAt(document, spot, commentAt, this.markers);
      const list = { isOpened: false, isBeforeMarker: false, isLinesOfCode };
      return placingErrors(text, range, () => this.outcomeOf({ ...job, ...this.alone(document, range) }, list, range));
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

  /** Some lines as a document of their own. They are a text file, unless the name says that they are records. */
  private alone(document: Document, { start, end }: Range): Pick<Job, 'document' | 'selections'> {
    const hints =
      hintedFormat(document) && !readsPastComments(document) ? {} : { fileName: 'lines.txt', languageId: undefined };
    return {
      document: { ...document, ...hints, region: undefined, text: document.text.slice(start, end) },
      selections: [],
    };
  }

  /** `range` is where the job's document is in the file. */
  private outcomeOf(
    job: Job,
    { isOpened, isBeforeMarker, isLinesOfCode }: MarkedListTraits,
    range: Range,
  ): MarkerOutcome {
    const evaluation = evaluate(job);
    const write = (): FixedText => {
      const { edits, warnings } = finish(evaluation, 'source');
      if (isLinesOfCode) {
        const text = applyEdits(job.document.text, edits);
        checkLastSeparator(job.document.text, text);
        warnings.push(...this.warningsAboutLines({ ...range, text }));
      }
      const moved = edits.map(({ start, end, text }) => ({ start: start + range.start, end: end + range.start, text }));
      return { text: applyEdits(this.file.text, moved), warnings };
    };
    return {
      evaluation,
      isOpened,
      isBeforeMarker,
      origin: range.start,
      write: isUnchanged(evaluation) ? undefined : write,
    };
  }
}
