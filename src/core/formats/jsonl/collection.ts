import { cached } from '../../algorithms/cached';
import { attempt, CollateError, errorAt } from '../../errors';
import { rowIn, type Arrangement, type Collection, type FormatId } from '../../model/collection';
import { compactJson } from '../../model/jsonText';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { Output } from '../../model/output';
import { NULL, type Value } from '../../model/value';
import { contentStart, hasBreak, SPACE, trimRange } from '../../text/lines';
import { scanLines, withoutBlanks, type Spans } from '../../text/spans';
import { spaceIn } from '../../layouts/bracketed/layout';
import { Printer, type Notation } from '../../layouts/bracketed/print';
import type { Document } from '../format';
import { JsonContainer } from '../json/collection';
import { decodeElement } from '../json/decode';
import { JsonFields } from '../json/fields';
import { RecordIndex } from '../json/recordIndex';
import { notesOnRepeatedNames } from '../json/repeatedNames';
import { EarlyEndError, isLenientJson, isOpener, skipTrivia, skipValue, unexpected } from '../json/scan';
import { JSON_NOTATION, notationWithin } from '../json/notation';
import { writeLines } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';

export function jsonLine(value: Value, space: string, notes: Notes, notation = JSON_NOTATION): string {
  const out = new Output();
  new Printer(out, notation, notes).value(value, { eol: '\n', indent: '', unit: '', space });
  const text = out.toString();
  return hasBreak(text) || isLenientJson(text) ? compactJson(decodeElement(text, 0, text.length)) : text;
}

/** Checks one line on its own, so that a value cannot run on into the next. */
function checkLine(text: string, start: number, end: number): void {
  const line = text.slice(start, end);
  try {
    const valueEnd = skipValue(line, line.length - line.trimStart().length);
    if (skipTrivia(line, valueEnd) < line.length || line.includes('/', valueEnd))
      throw unexpected(line, valueEnd, 'the end of the line');
  } catch (problem) {
    if (!(problem instanceof CollateError) || !problem.details.place) throw problem;
    const { reason } = problem instanceof EarlyEndError ? new EarlyEndError(line, problem.expected, 'line') : problem;
    throw errorAt(text, start + problem.details.place.column - 1, reason);
  }
}

/** Enters a line in the index. Only a line that is not plainly one value needs the slower check. */
function scanLine(index: RecordIndex, start: number, end: number): void {
  const { text } = index;
  const content = text[start] === '{' ? { start, end } : trimRange(text, { start, end });
  if (content.start === content.end && (start === end || text.charCodeAt(start) <= SPACE)) return index.skipRow();
  if (attempt(() => index.scan(content.start)) !== end) checkLine(text, start, end);
}

/** JSON values that follow each other, with no brackets around them and no commas between them. */
export abstract class JsonSequence extends Spanned implements Collection {
  abstract readonly format: FormatId;
  abstract readonly description: string;
  readonly noun = 'item';
  readonly notes: NonNullable<Collection['notes']>;
  readonly shortcuts: JsonFields;
  abstract readonly notation: Notation;
  private readonly children = new Map<number, JsonContainer>();

  constructor(spans: Spans, index: RecordIndex) {
    const { text } = index;
    super(text, spans, { start: spans.starts.at(0) ?? text.length, end: text.length });
    this.shortcuts = new JsonFields(this, index, { hasSpacesAround: true });
    this.notes = notesOnRepeatedNames(this, index);
  }

  value(row: number): Value {
    const { start, end } = trimRange(this.text, { start: this.starts[row], end: this.ends[row] });
    const item = { collection: this, row };
    return start === end ? { ...NULL, item } : decodeElement(this.text, start, end, item);
  }

  childAt(row: number): JsonContainer | undefined {
    const { text, notation } = this;
    const { start, end } = trimRange(text, { start: this.starts[row], end: this.ends[row] });
    if (start === end || !isOpener(text.charCodeAt(start))) return undefined;
    return cached(this.children, row, () => new JsonContainer(text, start, notation));
  }

  canWrite({ isNamed }: List): boolean {
    return !isNamed;
  }

  canBeReplacedBy(format: FormatId): boolean {
    return format === 'jsonl';
  }

  abstract write(out: Output, arrangement: Arrangement): void;
}

export class JsonLines extends JsonSequence {
  readonly format = 'jsonl';
  readonly description = 'JSON Lines';
  readonly notation: Notation = { ...notationWithin(this.text), strictText: this.text };

  constructor({ text, expects, region }: Document) {
    const all = scanLines(text, region?.start ?? contentStart(text));
    const spans = expects?.wantsBlanks ? all : withoutBlanks(text, all);
    const index = new RecordIndex(text);
    spans.starts.forEach((start, row) => scanLine(index, start, spans.ends[row]));
    super(spans, index);
  }

  write(out: Output, arrangement: Arrangement): void {
    const space = spaceIn(this.text, this);
    const notation = notationWithin(this.text);
    writeLines(out, this, arrangement, (value) => {
      // A record that stands for a line, changed or not, keeps the spaces around it.
      const row = rowIn(this, value);
      const line = row < 0 ? { start: 0, end: 0 } : { start: this.starts[row], end: this.ends[row] };
      const content = trimRange(this.text, line);
      out.copy(this.text, line.start, content.start);
      out.add(jsonLine(value, space, arrangement, notation));
      out.copy(this.text, content.end, line.end);
    });
  }
}
