import { joinIndexes } from '../../algorithms/indexes';
import { CollateError, misfitError } from '../../errors';
import type { Collection, Writer } from '../../model/collection';
import { placesIn } from '../../model/concat';
import { altered } from '../../model/construct';
import type { Comments, Value } from '../../model/value';

export type JoinedPart = Omit<Collection, 'writer'>;

/** The items of several lists of one text as one list. It has no place of its own, so its results are written anew. */
export class JoinedLists implements Collection {
  readonly format: string;
  readonly description: string;
  readonly noun: string;
  readonly isNamed?: boolean;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly bracketSyntax: Collection['bracketSyntax'];
  readonly notes: Collection['notes'];
  readonly writer: Writer;
  private readonly places: ReturnType<typeof placesIn>;

  constructor(private readonly lists: readonly JoinedPart[]) {
    const first = lists.find(({ length }) => length > 0) ?? lists[0];
    if (lists.some(({ isNamed, length }) => length > 0 && isNamed !== first.isNamed))
      throw new CollateError('The path selects both arrays and objects, whose items cannot be taken as one list.');
    this.format = first.format;
    this.description = first.description;
    this.noun = first.noun;
    this.isNamed = first.isNamed;
    this.text = first.text;
    this.bracketSyntax = first.bracketSyntax;
    this.start = lists.reduce((least, { start }) => Math.min(least, start), Infinity);
    this.end = lists.reduce((most, { end }) => Math.max(most, end), 0);
    const [starts, ends] = [lists.map((list) => list.starts), lists.map((list) => list.ends)];
    this.starts = joinIndexes(Uint32Array, starts);
    this.ends = joinIndexes(Uint32Array, ends);
    this.length = this.starts.length;
    this.notes = lists.find(({ notes }) => notes?.length)?.notes;
    this.places = placesIn(lists);
    this.writer = {
      isScattered: true,
      canWrite: () => false,
      write() {
        throw misfitError();
      },
    };
  }

  value(row: number): Value {
    const { list, at } = this.places.locate(row);
    return altered(this.lists[list].value(at), { item: { collection: this, row } });
  }

  comments(row: number): Comments | undefined {
    const { list, at } = this.places.locate(row);
    return this.lists[list].comments?.(at);
  }
}
