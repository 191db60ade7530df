// The words of a marker: `unique, sort by=name order=desc`, or `recipe "Tidy hosts"`.
import { parseDocument } from 'yaml';
import { CollateError } from '../errors';
import { JSON_NUMBER } from '../text/characters';
import type { Range } from '../text/lines';
import { quoted } from '../text/phrases';

/** A problem with a part of a marker. */
export class MarkerError extends CollateError {
  constructor(
    message: string,
    readonly range: Range,
  ) {
    super(message);
  }
}

/** Runs work that concerns one part of a marker, and puts any problem there. */
export function blaming<T>(range: Range, work: () => T): T {
  try {
    return work();
  } catch (problem) {
    if (problem instanceof MarkerError || !(problem instanceof CollateError)) throw problem;
    throw new MarkerError(problem.message, range);
  }
}

export interface Word<T> extends Range {
  readonly value: T;
}

export interface WrittenStep {
  readonly name: Word<string>;
  /** The name of the recipe, if the step is one. */
  readonly recipe?: Word<string>;
  readonly options: readonly { readonly name: Word<string>; readonly value: Word<unknown> }[];
}

const NAME = /[A-Za-z]\w*/y;
const BARE = /[^\s,]+/y;
const IN_QUOTES = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/y;
const PIECE = new RegExp(`${IN_QUOTES.source}|[^]`, 'y');

function bareValue(word: string): unknown {
  if (word === 'true' || word === 'false') return word === 'true';
  // A number that would be rounded or rewritten stays the text that was written.
  return JSON_NUMBER.test(word) && String(Number(word)) === word ? Number(word) : word;
}

class WordReader {
  private readonly text: string;
  private at = 0;

  constructor(
    source: string,
    private readonly range: Range,
  ) {
    this.text = source.slice(range.start, range.end);
  }

  steps(): WrittenStep[] {
    const steps = [this.step()];
    while (this.take(/,/y)) steps.push(this.step());
    return steps;
  }

  private take(pattern: RegExp): Word<string> | undefined {
    pattern.lastIndex = this.at;
    const value = pattern.exec(this.text)?.[0];
    return value === undefined ? undefined : this.wordUpTo(pattern.lastIndex, value);
  }

  private wordUpTo<T>(end: number, value: T): Word<T> {
    const word = { value, start: this.range.start + this.at, end: this.range.start + end };
    this.at = end;
    return word;
  }

  private expected(what: string): MarkerError {
    const found = this.take(BARE) ?? this.take(/,/y);
    const { end } = this.range;
    return found
      ? new MarkerError(`The marker needs ${what} here, not ${quoted(found.value)}.`, found)
      : new MarkerError(`The marker needs ${what} here.`, { start: this.range.start + this.at, end });
  }

  /** Passes over spaces, and tells whether the step goes on after them. */
  private goesOn(): boolean {
    this.take(/\s+/y);
    return this.at < this.text.length && this.text[this.at] !== ',';
  }

  private step(): WrittenStep {
    this.goesOn();
    const name = this.take(NAME);
    if (!name) throw this.expected('an operation such as sort');
    const options = [];
    if (name.value === 'recipe') {
      this.goesOn();
      const recipe = this.string() ?? this.take(BARE);
      if (!recipe) throw this.expected('the name of a recipe');
      if (this.goesOn()) throw this.expected('a comma or its end');
      return { name, recipe, options: [] };
    }
    while (this.goesOn()) {
      const option = this.take(NAME);
      if (!option) throw this.expected('an option such as by=name');
      options.push({ name: option, value: this.take(/=/y) ? this.value() : { ...option, value: true } });
    }
    return { name, options };
  }

  private value(): Word<unknown> {
    const enclosed = this.string() ?? this.bracketed();
    if (enclosed) return enclosed;
    const bare = this.take(BARE);
    if (!bare) throw this.expected('a value');
    return { ...bare, value: bareValue(bare.value) };
  }

  private string(): Word<string> | undefined {
    if (!/["']/.test(this.text[this.at] ?? '')) return undefined;
    const word = this.take(IN_QUOTES);
    if (!word) throw new MarkerError('This quote is never closed.', this.wordUpTo(this.text.length, ''));
    if (word.value.startsWith("'")) return { ...word, value: word.value.slice(1, -1).replaceAll("''", "'") };
    try {
      return { ...word, value: JSON.parse(word.value) as string };
    } catch {
      throw new MarkerError('In double quotes, a backslash must be doubled. Single quotes take it as it is.', word);
    }
  }

  /** A list or an object, as JSON or YAML writes it on one line. */
  private bracketed(): Word<unknown> | undefined {
    const start = this.at;
    if (!/[[{]/.test(this.text[start] ?? '')) return undefined;
    let depth = 0;
    do {
      const piece = this.take(PIECE)?.value;
      if (piece === undefined) break;
      depth += Number(piece === '[' || piece === '{') - Number(piece === ']' || piece === '}');
    } while (depth > 0);
    const range = { start: this.range.start + start, end: this.range.start + this.at };
    const document = parseDocument(this.text.slice(start, this.at), { logLevel: 'silent' });
    try {
      if (document.errors.length === 0 && /^[\s,]?$/.test(this.text[this.at] ?? ''))
        return { ...range, value: document.toJS({ maxAliasCount: 0 }) };
    } catch {
      // An alias ends up here, and gets the same message.
    }
    throw new MarkerError('This is no valid list or object. If it is a text or a pattern, put it in quotes.', range);
  }
}

/** The steps end where a remark or another tool's pragma starts, as in `sort -- keeps merges small` and `sort  # noqa`. */
export function lengthOfSteps(text: string): number {
  const pieces = text.matchAll(new RegExp(`${IN_QUOTES.source}|(\\s(?:#|//|--)\\s)`, 'g'));
  return [...pieces].find((piece) => piece.at(1) !== undefined)?.index ?? text.length;
}

export function readSteps(source: string, range: Range): WrittenStep[] {
  return new WordReader(source, range).steps();
}

/** A value as `readSteps` reads it back. `--` and the end of a block comment are escaped, as they would end the comment. */
export function serializeValue(value: unknown): string {
  if (typeof value === 'string' && /^[\p{L}\p{N}_][\p{L}\p{N}_.]*$/u.test(value) && bareValue(value) === value)
    return value;
  return JSON.stringify(value).replace(
    /(?<=-)-|(?<=\*)[/)]|(?<=[?#])>|[\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
