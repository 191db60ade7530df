// Several JSON values one after another, as jq prints them. Unlike in JSON Lines, a value may take many lines or share one.
import { IndexBuffer } from '../../algorithms/indexes';
import { attempt, errorAt } from '../../errors';
import { spaceIn, styleOf } from '../../layouts/bracketed/layout';
import { Printer, type Notation } from '../../layouts/bracketed/print';
import { writeLines, writeSeparated } from '../../layouts/separated';
import type { Arrangement } from '../../model/collection';
import type { Output, Style } from '../../model/output';
import { isContainer, type Value } from '../../model/value';
import { hasBreak, lineEndingOf, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { JsonSequence } from '../jsonl/collection';
import { RecordIndex } from './recordIndex';
import { isOpener, jsonComments, skipTrivia, skipValue, unexpected } from './scan';

/** Whether a trimmed text goes on after its first value, and has an array or an object before any other value but null. */
export function mayBeStream(content: string): boolean {
  // The second pattern spares most single values a scan.
  if (!/^(?:null\s+){0,1000}[[{]/.test(content) || !/^null|[\]}]\s*(?:[[{]|null)/.test(content)) return false;
  return (attempt(() => skipValue(content, 0)) ?? Infinity) < content.length;
}

/**
 * Only arrays and objects may share a line, since `[1] 2` is more likely a slip than a list. No comment may follow
 * a value, because it would not move with it.
 */
function scanStream(index: RecordIndex, from: number): Spans & { sharedGap?: string } {
  const { text } = index;
  const [starts, ends] = [new IndexBuffer(), new IndexBuffer()];
  let sharedGap: string | undefined;
  for (let start = from; ;) {
    const end = index.scan(start);
    starts.push(start);
    ends.push(end);
    const next = skipTrivia(text, end);
    const gap = text.slice(end, next);
    if (gap.includes('/'))
      throw errorAt(text, end + gap.indexOf('/'), 'invalid JSON: a comment cannot follow one of several values.');
    if (next === text.length) return { starts: starts.toArray(), ends: ends.toArray(), sharedGap };
    const isOnNewLine = hasBreak(gap);
    const canFollow = isOnNewLine
      ? !',:]}'.includes(text[next])
      : isOpener(text.charCodeAt(start)) && isOpener(text.charCodeAt(next));
    if (!canFollow) throw unexpected(text, next, 'the end of the text');
    if (!isOnNewLine) sharedGap ??= gap;
    start = next;
  }
}

export class JsonStream extends JsonSequence {
  readonly format = 'json';
  readonly description = 'JSON values';
  readonly isNamed = false;
  /** What stands between the first two values that share a line. */
  private readonly sharedGap?: string;

  constructor(
    text: string,
    start: number,
    readonly notation: Notation,
  ) {
    const index = new RecordIndex(text);
    const spans = scanStream(index, start);
    super(spans, index);
    this.sharedGap = spans.sharedGap;
  }

  commentsIn({ start, end }: Range): string[] {
    return jsonComments(this.text.slice(start, end));
  }

  /** New values are laid out as the first one that takes several lines is. */
  private valueStyle(): Style {
    const { text, starts, ends } = this;
    const row = starts.findIndex((start, at) => hasBreak(text.slice(start, ends[at])));
    if (row < 0) return { eol: lineEndingOf(text), indent: '', unit: '', space: spaceIn(text, this) };
    return styleOf({ text, start: starts[row], end: ends[row], starts: [], ends: [] });
  }

  write(out: Output, arrangement: Arrangement): void {
    const printer = new Printer(out, this.notation, arrangement);
    let style: Style | undefined;
    const print = (value: Value): void => printer.value(value, (style ??= this.valueStyle()));
    if (this.sharedGap === undefined) return writeLines(out, this, arrangement, print);

    const valueAt = (position: number): Value => {
      const entry = arrangement.entry(position);
      return typeof entry === 'number' ? this.value(entry) : entry;
    };
    if (arrangement.slots.every((_, position) => isContainer(valueAt(position))))
      return writeSeparated(out, this, arrangement, this.sharedGap, print);
    // Plain values get a line each, or the numbers plucked from `{"n":1}{"n":2}` would become 12.
    for (let position = 0; position < arrangement.slots.length; position++) {
      if (position > 0) out.add(lineEndingOf(this.text));
      const start = out.length;
      print(valueAt(position));
      out.placed(position, start);
    }
    out.copy(this.text, this.ends[this.length - 1], this.end);
  }
}
