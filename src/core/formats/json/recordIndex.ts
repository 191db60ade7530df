// Where the members of a list's records are. They are found by the same pass that checks the text.
import { keepLayout } from '../../algorithms/keepLayout';
import { IndexBuffer, ITEMS_TO_ESTIMATE_BY } from '../../algorithms/indexes';
import { MAX_ITEMS } from '../../limits';
import { escapeRegExp } from '../../text/patterns';
import { decodeString } from './decode';
import { CLOSE_OBJECT, OPEN_OBJECT, SCALAR, skipName, skipSeparator, skipString, skipTrivia, skipValue } from './scan';

/** Records that each have names of their own, as the entries of a dictionary do, would gain nothing from more. */
const MAX_SHAPES = 2000;
const MAX_LEAD_LENGTH = 200;
/** A pattern takes as long to compile as it saves in about this many uses. */
const USES_BEFORE_PATTERN = 500;

export interface RepeatedName {
  readonly name: string;
  readonly offset: number;
}

export interface IndexedMember {
  readonly name: string;
  /** How far the value starts after the end of the value before it, or after the start of the record. */
  readonly leadLength: number;
  /** How far the name starts before the value. */
  readonly labelLength: number;
}

/**
 * The members that a record starts with, written in one way. A lead is all the text between two values, so
 * `{"a": 1, "b": 2}` has the shape of the leads `{"a": ` and `, "b": `. Shapes form a tree that branches where records differ.
 */
export class RecordShape {
  readonly longer = new Map<string, RecordShape>();
  /** The longer shape that the last record had. The next one most likely has it too. */
  likely?: RecordShape;
  /** Matches the last lead and its value. Before an array or an object, it matches only the lead. */
  pattern?: RegExp;
  uses = 0;
  private knownMembers?: readonly IndexedMember[];

  constructor(
    readonly id: number,
    readonly last?: IndexedMember,
    private readonly shorter?: RecordShape,
  ) {}

  has(name: string): boolean {
    for (let shape = this.shorter; shape; shape = shape.shorter) if (shape.last?.name === name) return true;
    return this.last?.name === name;
  }

  get members(): readonly IndexedMember[] {
    if (this.knownMembers) return this.knownMembers;
    const members = this.last ? [this.last] : [];
    for (let shape = this.shorter; shape?.last; shape = shape.shorter) members.push(shape.last);
    return (this.knownMembers = members.reverse());
  }
}

export class RecordIndex {
  /** By id. Rows that are not in the index have the id 0. */
  readonly shapes: (RecordShape | undefined)[] = [undefined];
  /** The first name that a record has twice. */
  repeatedName: RepeatedName | undefined = undefined;
  private readonly empty = this.addShape();
  private readonly shapeIds = new IndexBuffer();
  /** For each row, where its part of `offsets` begins. */
  private readonly firstOffsets = new IndexBuffer();
  /** For each record, its start and then the end of each of its values. */
  private readonly offsets = new IndexBuffer();

  constructor(readonly text: string) {}

  /** Checks the value at `from` and enters it as the next row. It returns where the value ends. */
  scan(from: number): number {
    if (this.shapeIds.length === ITEMS_TO_ESTIMATE_BY)
      for (const buffer of [this.offsets, this.firstOffsets, this.shapeIds]) buffer.expect(from / this.text.length);
    const first = this.offsets.length;
    const isRecord = this.text.charCodeAt(from) === OPEN_OBJECT && first < MAX_ITEMS - MAX_SHAPES;
    const end = isRecord ? this.scanRecord(from) : -1;
    this.firstOffsets.push(first);
    if (end >= 0) return end;
    this.offsets.length = first;
    this.shapeIds.push(0);
    return skipValue(this.text, from);
  }

  /** Enters a row that has no value. */
  skipRow(): void {
    this.firstOffsets.push(0);
    this.shapeIds.push(0);
  }

  shapeOf(row: number): RecordShape | undefined {
    return this.shapes[this.shapeIds.get(row)];
  }

  /** `place` counts the members of the row's shape from 0. */
  start(row: number, place: number, { leadLength }: IndexedMember): number {
    return this.offsets.get(this.firstOffsets.get(row) + place) + leadLength;
  }

  end(row: number, place: number): number {
    return this.offsets.get(this.firstOffsets.get(row) + place + 1);
  }

  /** The end of the record, or -1 if it has no place in the index. */
  private scanRecord(from: number): number {
    const { text, offsets } = this;
    let shape = this.empty;
    let at = from;
    while (true) {
      offsets.push(at);
      const { likely } = shape;
      if (likely?.pattern) {
        likely.pattern.lastIndex = at;
        if (likely.pattern.test(text)) {
          const matched = likely.pattern.lastIndex;
          at = matched - at === likely.last?.leadLength ? skipValue(text, matched) : matched;
          shape = likely;
          continue;
        }
      }
      const nameStart = at === from ? skipTrivia(text, at + 1) : skipSeparator(text, at, CLOSE_OBJECT);
      if (text.charCodeAt(nameStart) === CLOSE_OBJECT) {
        this.shapeIds.push(shape.id);
        return nameStart + 1;
      }
      const valueStart = skipName(text, nameStart);
      const longer = this.lengthen(shape, text.slice(at, valueStart), nameStart - at, at);
      if (!longer) return -1;
      shape = shape.likely = longer;
      at = skipValue(text, valueStart);
    }
  }

  private lengthen(shape: RecordShape, lead: string, nameAt: number, leadStart: number): RecordShape | undefined {
    let longer = shape.longer.get(lead);
    if (!longer) {
      if (this.shapes.length >= MAX_SHAPES || lead.length > MAX_LEAD_LENGTH) return undefined;
      const name = decodeString(lead, nameAt, skipString(lead, nameAt));
      if (shape.has(name)) this.repeatedName ??= { name, offset: leadStart + nameAt };
      longer = this.addShape({ name, leadLength: lead.length, labelLength: lead.length - nameAt }, shape);
      shape.longer.set(lead, longer);
    }
    if (++longer.uses === USES_BEFORE_PATTERN)
      longer.pattern = new RegExp(`${escapeRegExp(lead)}(?:${SCALAR}|(?=[[{]))`, 'y');
    return longer;
  }

  private addShape(last?: IndexedMember, shorter?: RecordShape): RecordShape {
    const shape = new RecordShape(this.shapes.length, last, shorter);
    this.shapes.push(shape);
    return shape;
  }
}

keepLayout(new RecordIndex(''));
