/** In other scripts, such as Devanagari, Thai and kana, a mark makes another sound and so another word. */
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}])\p{Mn}+/gu;
/** Unicode does not take these apart into a letter and an accent. */
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  '−': '-',
};
const HAS_PLAIN_SPELLING = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Punctuation that does not end a word: the apostrophe of `o'brien`, and the inner dots of `u.s.a.`. */
const JOINERS = /(?<!\d)['’`´]|\.(?<=(?<![\p{L}\p{N}])\p{L}\.)(?=\p{L}(?![\p{L}\p{N}]))/gu;

const WORD_PARTS = [
  /[\p{L}\p{M}\p{N}\p{S}%]+/u,
  // The marks within a number: `1.5`, `1,5` and `1e-5`.
  /(?<=\d)[.,](?=\d)|(?<=\de)-(?=\d)/u,
  // The start of a number: `-5`, `-$5` and `.5`.
  /(?<![\p{L}\p{N}])(?:[-–](?=\p{Sc}?\.?\d)|\.(?=\d))/u,
  // The end of `c#`, and of a text such as `a-` or `5-`.
  /(?<=\p{L})#(?!\d)|(?<=^\p{L}{1,2}|\d)-$/u,
];
const WORD = new RegExp(`(?:${WORD_PARTS.map(({ source }) => source).join('|')})+`, 'gu');
/** Accountants write a negative amount as `(5.00)`. */
const BRACKETED_AMOUNT = /^\(\p{Sc}?[\d.,]+\)$/u;
const DIGIT = /\p{N}/u;

/** Going through upper case makes ß equal to SS, and ς equal to σ. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase();
}

function withoutCaseAndAccents(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return foldCase(text)
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(HAS_PLAIN_SPELLING, (letter) => PLAIN_SPELLINGS[letter])
    .normalize('NFC');
}

/** The words of a text in their order, without case, accents and punctuation. Punctuation alone counts as one word. */
export function looseWords(text: string): string[] {
  const plain = withoutCaseAndAccents(text.trim());
  if (BRACKETED_AMOUNT.test(plain)) return [plain];
  return plain.replace(JOINERS, '').match(WORD) ?? [plain];
}

/** Joins words so that their order is lost. Those with digits keep theirs, because `1/2` is not `2/1`. */
export function inStandardOrder(words: readonly string[]): string {
  if (words.length === 1) return words[0];
  const sorted = words.filter((word) => !DIGIT.test(word)).sort();
  return (sorted.length === words.length ? sorted : sorted.concat(words.filter((word) => DIGIT.test(word)))).join(' ');
}
