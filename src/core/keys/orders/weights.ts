// A collator compares base letters first, and looks at accents and case only if those tie. So a key of base-letter
// weights orders all texts that differ in them, provided that each character has the same weights whatever its
// neighbours. That holds for the characters below, in the languages below, apart from the marks that `Weights` names.
import { cached } from '../../algorithms/cached';
import { isDigit } from '../../text/characters';

/** The weights of a character are up to four bytes, lowest first. None is zero, which leaves these values free. */
export const UNKNOWN = 0;
export const IGNORED = 0x100;
export const CONTEXTUAL = 0x200;

/** The language whose weights a collator uses, if they are known. `en` stands for the root collation. */
export function weighedLanguageOf(collator: Intl.Collator): string | undefined {
  const { locale } = collator.resolvedOptions();
  if (/^(?:en|de|fr|it|nl|pt)(?:-(?!CA$)[A-Z]{2})?$/.test(locale)) return 'en';
  return /^(ja|ko)(?:-[A-Z]{2})?$/.exec(locale)?.[1];
}

function charactersFrom(first: number, last: number, step = 1): string[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, at) =>
    String.fromCharCode(first + at * step),
  );
}

function alphabets(): string[] {
  // Latin letters count only as variants of one ASCII letter, which leaves out those that expand, such as ß and æ.
  const latin = charactersFrom(0xc0, 0x17f).filter(
    (letter) => /^[a-z]\p{M}*$/iu.test(letter.normalize('NFD')) || 'øØłŁđĐ'.includes(letter),
  );
  const greek = charactersFrom(0x386, 0x3ce).filter((character) => /\p{L}/u.test(character));
  return ['\t', '\n', '\r', ...charactersFrom(0x20, 0x7e), ...latin, ...greek, ...charactersFrom(0x400, 0x45f)];
}

/** Kana and what is written among them. Ligatures such as ゟ expand, and full-width digits are part of numbers. */
function kanaAndPunctuation(): string[] {
  const fullWidth = charactersFrom(0xff01, 0xff5e).filter((wide) => !isDigit(wide.normalize('NFKC').charCodeAt(0)));
  return [
    ...'\u3000、。々〈〉《》「」『』【】〔〕〜'.split(''),
    ...charactersFrom(0x3041, 0x3096),
    ...charactersFrom(0x3099, 0x309e),
    ...charactersFrom(0x30a1, 0x30fe),
    ...fullWidth,
    ...charactersFrom(0xff61, 0xff9f),
  ];
}

/** In Japanese these lengthen or repeat the kana before them: カー sorts as カア, and すゝ as すす. */
const JAPANESE_MARKS = 'ーｰゝゞヽヾ';
const VOWELS = 'あいうえお';

// A Hangul syllable weighs as its letters do. Its first consonant and its vowel always come together, so they share one
// weight here. A final consonant needs its own, because it is compared with whatever follows a syllable that has none:
// 각 (가 and ᆨ) sorts after 가a, but before 가一.
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
/** Each syllable without a final consonant is followed in Unicode by its 27 forms with one. */
const SYLLABLE_FORMS = 28;
const BEFORE_FINALS = 0x11a7;

function finalOf(code: number): number {
  return code >= FIRST_SYLLABLE && code <= LAST_SYLLABLE ? (code - FIRST_SYLLABLE) % SYLLABLE_FORMS : 0;
}

/** The scripts of East Asia start here. They have too many characters for weights of one byte. */
const FIRST_WIDE = 0x1100;
export const HAN = /[\u4e00-\u9fff]/;

export interface Coverage {
  /** Chinese characters have weights too. Ranking them all takes a moment. */
  readonly hasHan: boolean;
}

function knownCharacters({ hasHan }: Coverage): string[] {
  return [
    ...alphabets(),
    ...kanaAndPunctuation(),
    ...charactersFrom(BEFORE_FINALS + 1, BEFORE_FINALS + SYLLABLE_FORMS - 1),
    // Korean sorts a Chinese character as the syllable that it is read as, which may be any of them.
    ...charactersFrom(FIRST_SYLLABLE, LAST_SYLLABLE, hasHan ? 1 : SYLLABLE_FORMS),
    ...(hasHan ? charactersFrom(0x4e00, 0x9fff) : []),
  ];
}

type CompareTexts = (a: string, b: string) => number;

/** The codes of some characters in their order, with those that tie in one group. */
function tiedGroups(characters: string[], compare: CompareTexts): number[][] {
  const groups: number[][] = [];
  characters.sort(compare).forEach((character, at) => {
    if (at === 0 || compare(characters[at - 1], character) !== 0) groups.push([]);
    groups[groups.length - 1].push(character.charCodeAt(0));
  });
  return groups;
}

/** Gives each group a weight above the last. Wide characters that follow one another share their first byte. */
function assignWeights(table: Uint32Array, groups: readonly number[][]): void {
  let [first, second] = [0, 0];
  for (const group of groups) {
    const isWide = group.every((code) => code >= FIRST_WIDE);
    if (isWide && second > 0 && second < 255) second++;
    else [first, second] = [first + 1, isWide ? 1 : 0];
    // If the weights outgrow a byte, the remaining characters get none, and the collator sorts them itself.
    if (first > 255) return;
    for (const code of group) table[code] = first | (second << 8);
  }
}

function weighCharacters(coverage: Coverage, compare: CompareTexts): Uint32Array {
  const table = new Uint32Array(0x10000);
  const groups = tiedGroups(knownCharacters(coverage), compare);
  if (compare(String.fromCharCode(groups[0][0]), '') === 0) {
    for (const code of groups.shift() ?? []) table[code] = IGNORED;
  }
  const closedSyllableIn = (group: number[]): number | undefined => group.find((code) => finalOf(code) > 0);
  assignWeights(
    table,
    groups.filter((group) => closedSyllableIn(group) === undefined),
  );
  for (let code = FIRST_SYLLABLE; code <= LAST_SYLLABLE; code++) {
    const final = finalOf(code);
    if (final > 0 && table[BEFORE_FINALS + final] !== UNKNOWN)
      table[code] = table[code - final] | (table[BEFORE_FINALS + final] << 16);
  }
  for (const group of groups) {
    const syllable = closedSyllableIn(group);
    if (syllable !== undefined) for (const code of group) table[code] = table[syllable];
  }
  return table;
}

/** The base-letter weights of one language. Their order is asked of the collator itself. */
export class Weights {
  /** The weights of each character by its code, or one of `UNKNOWN`, `IGNORED` and `CONTEXTUAL`. */
  readonly table: Uint32Array;
  private readonly compare: CompareTexts;
  /** What each contextual mark weighs where the character before it has no effect. */
  private readonly loneMarks = new Map<number, number>();
  private readonly marksInContext = new Map<number, number>();

  constructor(language: string, coverage: Coverage) {
    this.compare = new Intl.Collator(language, { sensitivity: 'base' }).compare;
    this.table = weighCharacters(coverage, this.compare);
    for (const mark of language === 'ja' ? JAPANESE_MARKS : '') {
      const code = mark.charCodeAt(0);
      this.loneMarks.set(code, this.table[code]);
      this.table[code] = CONTEXTUAL;
    }
  }

  /** The weights of the contextual mark at `offset`, in the text from `start` to `end`. They may be `UNKNOWN`. */
  ofMark(text: string, offset: number, start: number, end: number): number {
    const mark = text.charCodeAt(offset);
    // A separate voicing mark on either side makes the context longer than one character.
    if (offset + 1 < end && this.table[text.charCodeAt(offset + 1)] === IGNORED) return UNKNOWN;
    if (offset === start) return this.loneMarks.get(mark) ?? UNKNOWN;
    const previous = text.charCodeAt(offset - 1);
    if (this.table[previous] === IGNORED) return UNKNOWN;
    const pair = (previous << 16) | mark;
    let weights = this.marksInContext.get(pair);
    if (weights === undefined)
      this.marksInContext.set(pair, (weights = this.weighMark(text[offset - 1], text[offset])));
    return weights;
  }

  private weighMark(previous: string, mark: string): number {
    const sortsAs = (other: string): boolean => this.compare(previous + mark, previous + other) === 0;
    // A null character has no weight, but it parts the mark from what is before it.
    if (sortsAs(`\0${mark}`)) return this.loneMarks.get(mark.charCodeAt(0)) ?? UNKNOWN;
    const same = (VOWELS + previous).split('').find((kana) => !JAPANESE_MARKS.includes(kana) && sortsAs(kana));
    return same === undefined ? UNKNOWN : this.table[same.charCodeAt(0)];
  }
}

const known = new Map<string, Weights>();

export function weightsFor(language: string, coverage: Coverage): Weights {
  return cached(known, `${language} ${String(coverage.hasHan)}`, () => new Weights(language, coverage));
}
