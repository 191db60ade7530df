import type { EntryNode } from './library';

/** How the value of an entry is written. */
export enum NodeForm {
  /** A scalar without quotes, or no value at all. */
  Plain,
  Quoted,
  /** The entry is outside the scanner's subset of YAML, and the library has read it. */
  Parsed,
  BlockSequence,
  BlockMapping,
  FlowSequence,
  FlowMapping,
}

enum EntryField {
  Head,
  KeyEnd,
  Form,
  Start,
  End,
  Next,
}

const WIDTH = EntryField.Next + 1;
/** The table starts with room for an entry in every so many characters, so that it seldom has to grow. */
const USUAL_ENTRY_LENGTH = 12;
const KNOWN_KEYS = 64;

/**
 * The entries of a document at every depth, in the order of the text, as six numbers each and no object. Entry 0 stands
 * for the document, and has the root for its value. The entries within a value follow the entry that has it:
 *
 *     text        entry   key    form            next
 *                 0              BlockSequence   5
 *     - id: 7     1              BlockMapping    4
 *                 2       id     Plain           3
 *       to: 'x'   3       to     Quoted          4
 *     - last      4              Plain           5
 */
export class EntryTable {
  length = 0;
  /** The entries of the form `Parsed`, by their numbers. */
  readonly parsed = new Map<number, EntryNode>();
  private numbers: Uint32Array;
  private readonly knownKeys = new Array<string>(KNOWN_KEYS).fill('');

  constructor(readonly text: string) {
    this.numbers = new Uint32Array((1 + Math.floor(text.length / USUAL_ENTRY_LENGTH)) * WIDTH);
  }

  /** Starts an entry, and gives its number. `keyEnd` is the same as `head` if it has no key. */
  open(head: number, keyEnd: number): number {
    const at = this.length * WIDTH;
    if (at === this.numbers.length) {
      const grown = new Uint32Array(at * 2);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[at + EntryField.Head] = head;
    this.numbers[at + EntryField.KeyEnd] = keyEnd;
    return this.length++;
  }

  /** Gives an entry its value. All entries that were opened since are within that value. */
  close(entry: number, form: NodeForm, start: number, end: number): void {
    const at = entry * WIDTH;
    this.numbers[at + EntryField.Form] = form;
    this.numbers[at + EntryField.Start] = start;
    this.numbers[at + EntryField.End] = end;
    this.numbers[at + EntryField.Next] = this.length;
  }

  /** Forgets the entries that were opened after this one. */
  dropAfter(entry: number): void {
    while (this.length > entry + 1) this.parsed.delete(--this.length);
  }

  /** Where the entry's dash or key is. */
  head(entry: number): number {
    return this.numbers[entry * WIDTH + EntryField.Head];
  }

  keyEnd(entry: number): number {
    return this.numbers[entry * WIDTH + EntryField.KeyEnd];
  }

  /** The entry's key as it is written. Records repeat their keys, so they share one string, which is hashed only once. */
  key(entry: number): string {
    const { text, knownKeys } = this;
    const head = this.head(entry);
    const end = this.keyEnd(entry);
    const slot = (text.charCodeAt(head) * 31 + text.charCodeAt(end - 1) * 7 + end - head) % KNOWN_KEYS;
    const known = knownKeys[slot];
    if (known.length === end - head && text.startsWith(known, head)) return known;
    return (knownKeys[slot] = text.slice(head, end));
  }

  form(entry: number): NodeForm {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a typed array cannot be declared to hold an enum
    return this.numbers[entry * WIDTH + EntryField.Form];
  }

  /** Where the entry's value starts. */
  start(entry: number): number {
    return this.numbers[entry * WIDTH + EntryField.Start];
  }

  end(entry: number): number {
    return this.numbers[entry * WIDTH + EntryField.End];
  }

  /** The first entry that is not within this one. */
  next(entry: number): number {
    return this.numbers[entry * WIDTH + EntryField.Next];
  }

  /** The entries of the collection that is this entry's value. */
  children(entry: number): number[] {
    const found: number[] = [];
    for (let child = entry + 1; child < this.next(entry); child = this.next(child)) found.push(child);
    return found;
  }
}
