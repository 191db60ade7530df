import { countBelow } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { grammarsFor } from '../../formats/detect';
import type { Target } from '../../model/collection';
import { originsOf, type ItemTexts, type Origin } from '../../model/value';
import { quoted } from '../../text/phrases';
import { evaluate, type Evaluation } from '../run/evaluate';
import { parseRequest, type Job, type RawStep, type Request } from '../run/request';
import { targetRangesOf } from '../run/result';
import { rowsIn } from '../run/targets';
import { oneLine } from './cellText';
import { contentOf, type TableContent } from './content';
import { editedSteps } from './gestures';
import type { Part } from './parts';
import { RowIndex } from './rowIndex';
import type { ColumnChoices, Gesture, RowOrigin, StepEdit, TableOptions, TableOverview, TableRow } from './types';

/** No screen shows more rows at once. */
const MAX_WINDOW = 5000;

/** The source's item that is shown at a position, unless a step computed what is shown there. */
function itemAt({ list, target: { collection } }: Part, position: number): Origin | undefined {
  return list.source === collection ? { collection, row: list.rows[position] } : list.value(position).item;
}

function indexOf({ collection, rows }: Target, origin: Origin): number {
  const rank = rows && origin.collection === collection ? countBelow(rows, origin.row) : -1;
  return rows?.[rank] === origin.row ? rank : origin.row;
}

/** The result of some steps as rows, which are built only when they are asked for. */
export class ResultTable {
  private readonly content: TableContent;
  private readonly index: RowIndex;
  private readonly summary: Omit<TableOverview, 'rowCount'>;
  private readonly steps: readonly RawStep[];
  /** The address of each collection that has a document. That of the source's own is undefined. */
  private readonly addresses: ReadonlyMap<ItemTexts, string | undefined>;

  constructor(
    request: Request,
    job: Job,
    evaluation: Evaluation,
    private readonly options: TableOptions,
  ) {
    const { parts, layout, counts } = (this.content = contentOf(evaluation, request, job.steps));
    this.steps = request.steps;
    this.index = new RowIndex(
      parts,
      parts.map((part) => layout.rowStartsOf(part)),
    );
    this.addresses = new Map<ItemTexts, string | undefined>([
      ...evaluation.targets.map(({ collection }) => [collection, undefined] as const),
      ...parts.map(({ target }) => [target.collection, undefined] as const),
      ...evaluation.others,
    ]);
    this.summary = {
      layout: layout.kind,
      counts,
      notes: [...evaluation.notes, ...layout.notes],
      columns: layout.columns,
      ...(evaluation.results.some(({ presentation }) => presentation?.comparison) && { isReport: true }),
      ranges: targetRangesOf(evaluation.results),
    };
  }

  get overview(): TableOverview {
    return { ...this.summary, rowCount: this.index.rowCount };
  }

  /** It gives fewer than `count` rows at the end of the table. */
  rows(first: number, count: number): TableRow[] {
    const rows: TableRow[] = [];
    const wanted = Math.min(count, MAX_WINDOW);
    for (let place; rows.length < wanted && (place = this.index.placeOf(first + rows.length));) {
      const { part } = place;
      if (place.kind === 'heading') {
        const title = oneLine(part.headings?.titleOf(place.heading) ?? '');
        const size = part.keptCount ?? part.headings?.sizeOf(place.heading) ?? 0;
        rows.push({ kind: 'heading', title, count: size, isFolded: place.isFolded });
      } else {
        const { position, line, lineCount } = place;
        rows.push(...this.itemRows(part, position, line, Math.min(lineCount - line, wanted - rows.length)));
      }
    }
    return rows;
  }

  /** What a filter on a column can choose from. Unlike the column's profile, it comes from all the items. */
  choices(column: number): ColumnChoices {
    const choices = this.offers({ column, action: 'filter' }) ? this.content.layout.choices?.(column) : undefined;
    if (!choices) throw new CollateError('This column cannot be filtered.');
    return choices;
  }

  /** Folds or unfolds the heading in a row. */
  fold(row: number): TableOverview {
    this.index.toggle(row);
    return this.overview;
  }

  /** Where a row's item stands. For a computed record or a heading, that is the first item behind it. */
  originOf(row: number): RowOrigin | undefined {
    const place = this.index.placeOf(row);
    if (!place) return undefined;
    const { list, headings } = place.part;
    if (place.kind === 'heading' && !headings?.sizeOf(place.heading)) return undefined;
    const position = place.kind === 'item' ? place.position : (headings?.startOf(place.heading) ?? 0);
    const origin = itemAt(place.part, position) ?? originsOf(list.value(position)).at(0);
    // An item from the clipboard has no document to show.
    if (!origin || !this.addresses.has(origin.collection)) return undefined;
    const { collection } = origin;
    const uri = this.addresses.get(collection);
    const range = { start: collection.starts[origin.row], end: collection.ends[origin.row] };
    return uri === undefined ? { range } : { uri, range };
  }

  /** What a gesture changes in the steps. It is much less to send than steps that hold the texts of other lists. */
  editFor(gesture: Gesture): StepEdit {
    const edit = this.offers(gesture) ? this.content.layout.editFor?.(gesture) : undefined;
    if (!edit) throw new CollateError(`This column does not offer ${quoted(gesture.action)}.`);
    return edit;
  }

  stepsAfter(gesture: Gesture): RawStep[] {
    return editedSteps(this.steps, this.editFor(gesture));
  }

  private offers({ column, action }: Pick<Gesture, 'column' | 'action'>): boolean {
    return this.summary.columns.some(({ actions }, at) => at === column && actions.includes(action));
  }

  private itemRows(part: Part, position: number, first: number, count: number): TableRow[] {
    const origin = itemAt(part, position);
    const index = origin && indexOf(part.target, origin) + this.options.indexBase;
    return this.content.layout.cellsOf(part, position, first, count).map((cells, line) => {
      const change = part.changeAt?.(position) ?? (cells.some((cell) => cell.change) ? 'changed' : undefined);
      return {
        kind: 'item',
        ...(first + line === 0 && index !== undefined && { index }),
        ...(change && { change }),
        cells,
      };
    });
  }
}

/** Reads every item now, because the syntax tree is freed when this task ends. Items cache what they take from it. */
function readWhileTreeLives({ document }: Job, { targets, results }: Evaluation): void {
  if (grammarsFor(document).length === 0) return;
  for (const target of new Set([...targets, ...results.map((result) => result.target)]))
    for (const row of rowsIn(target)) target.collection.value(row);
}

/** With no steps, the table is that of the list at the cursor. */
export function openTable(request: Request, options: TableOptions): ResultTable {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  readWhileTreeLives(job, evaluation);
  return new ResultTable(request, job, evaluation, options);
}
