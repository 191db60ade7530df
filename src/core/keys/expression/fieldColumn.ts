import { samplePositions } from '../../algorithms/indexes';
import { textAt, type Column } from '../../model/column';
import type { Notes } from '../../model/notes';
import { noteAssumptions, noteConventions, noteDecimalMark, notePlaceholders } from '../../types/assumptions';
import { settleDateOrder } from '../../types/dateColumn';
import type { DateOrder } from '../../types/dates';
import { inferColumn } from '../../types/infer';
import { settleDecimalMark } from '../../types/numberColumn';
import type { ColumnOptions, TypedColumn } from '../../types/typedColumn';
import { isVersion, isVersionField } from '../../types/versions';
import { isPlaceholder } from '../../types/words';

const MOST_REMEMBERED = 100_000;

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/**
 * Facts about the column of one field, such as its type and its decimal mark. Most expressions need none of them, so
 * each fact is computed, and its note is added, only when it is first asked for.
 */
export class FieldColumn {
  readonly cells = once(() => this.read());

  readonly typed = once((): TypedColumn => inferColumn(this.cells(), this.options));

  /** A column with a stray word is text, but its numbers still share a decimal mark. */
  readonly mark = once(() => settleDecimalMark(this.cells(), this.options));

  readonly noteDecimalMark = once(() => noteDecimalMark(this.mark(), this.notes));

  /** Whether the column is of numbers in which a point is surely the decimal mark. It adds no note. */
  readonly hasPlainPoint = once((): boolean => {
    const { type, assumed } = this.typed();
    return type === 'number' && assumed.decimal === 'point' && assumed.ambiguousNumber === undefined;
  });

  readonly dateOrder = once((): DateOrder | undefined => {
    if (this.typed().type === 'date') {
      this.noteAssumptions();
      return this.typed().assumed.dateOrder;
    }
    const assumed = settleDateOrder(this.cells(), { ...this.options, isGuess: false });
    noteConventions(assumed, this.notes);
    return assumed.dateOrder;
  });

  readonly hasVersions = once(
    (): boolean =>
      isVersionField(this.options.fieldName, this.cells()) ||
      samplePositions(this.cells().length, 200).some((position) => isVersion(textAt(this.cells(), position))),
  );

  readonly noteAssumptions = once(() => noteAssumptions(this.cells(), this.typed(), this.notes));

  private readonly notePlaceholders = once(() => notePlaceholders(this.cells(), this.typed().placeholders, this.notes));

  private readonly answers = new Map<unknown, Map<string, unknown>>();

  constructor(
    private readonly read: () => Column,
    readonly options: ColumnOptions,
    private readonly notes: Notes,
  ) {}

  /** Works out the answer to a question once for each text. Reading by type is slow, and most columns repeat themselves. */
  remembered<T>(question: unknown, text: string, work: () => T): T {
    let known = this.answers.get(question);
    if (!known) this.answers.set(question, (known = new Map<string, unknown>()));
    if (known.has(text)) return known.get(text) as T;
    const answer = work();
    if (known.size < MOST_REMEMBERED) known.set(text, answer);
    return answer;
  }

  /** Whether a cell of this column is a placeholder that counts as missing. */
  takesAsMissing(text: string): boolean {
    if (!isPlaceholder(text) || this.typed().type === 'text') return false;
    this.notePlaceholders();
    return true;
  }
}
