import { cached } from '../../algorithms/cached';
import { misfitError } from '../../errors';
import type { FileType } from '../../model/collection';
import { scalarJson } from '../../model/jsonText';
import { childrenOf, isNonFinite, Kind, spelling, type Syntax, type Value } from '../../model/value';
import type { CommentMarks, Language, LiteralRules } from '../../syntax/language';
import { SPREAD } from '../../text/characters';
import { escapeRegExp } from '../../text/patterns';
import type { Notation } from '../../layouts/bracketed/print';

const NAME = /^[\p{L}_][\p{L}\d_]*/u;

function serializeScalar(value: Value, rules: LiteralRules | undefined): string {
  const json = scalarJson(value);
  if (isNonFinite(value)) return rules?.words?.[value.text] ?? json;
  return (value.kind <= Kind.Boolean ? rules?.words?.[json] : rules?.rewriteEscapes?.(json)) ?? json;
}

/** A keyword argument or the field of a struct is named as its siblings are. Where JSON's way is right, nothing. */
function labelAmong(siblings: Value, name: string, rules: LiteralRules | undefined): string | undefined {
  const isDictionary =
    rules?.bareBraces === 'object' || (rules?.bareBraces === 'dictOrSet' && siblings.tag === undefined);
  const model = childrenOf(siblings).find(({ label }) => label && label.end > label.start)?.label;
  const rawText = model ? spelling(model) : '';
  if (isDictionary || (rules?.hasComputedKeys && !rules.bareBraces && !NAME.test(rawText))) return undefined;
  if (!NAME.test(rawText) || NAME.exec(name)?.[0] !== name) throw misfitError();
  return rawText.replace(NAME, name);
}

/** Only where any text can be a key does a name that is no word get quotes. */
function serializeBareName(name: string, oldName: string, rules: LiteralRules | undefined): string | undefined {
  const isWord = (text: string): boolean => NAME.exec(text)?.[0] === text;
  if (isWord(name) && isWord(oldName)) return name;
  return rules?.bareBraces === 'object' ? JSON.stringify(name) : undefined;
}

function commentPattern({ line, block }: CommentMarks): RegExp {
  const blocks = block ? [block.map(escapeRegExp).join('[^]*?')] : [];
  const lines = line.map((mark) => String.raw`${escapeRegExp(mark)}[^\r\n]*`);
  return new RegExp([...blocks, ...lines, '(?!)'].join('|'), 'g');
}

/** Languages that write their strings alike, such as JavaScript and TypeScript, can copy each other's items. */
const notations = new Map<Language['escapes'] | Language, Notation>();

export function notationOf(language: Language): Notation {
  return cached(notations, language.escapes ?? language, () => newNotation(language));
}

function newNotation({ comments, literals }: Language): Notation {
  const syntax: Syntax = { hasRawLines: true };
  return {
    syntax,
    comments: commentPattern(comments),
    scalar: (value) => serializeScalar(value, literals),
    bareName: (name, oldName) => serializeBareName(name, oldName, literals),
    label({ label, span, kind, text, name = '' }, siblings) {
      // `a=1` is a member only between parentheses.
      if (label?.syntax === syntax) return siblings || !/=\s*$/.test(spelling(label)) ? spelling(label) : undefined;
      if (kind === Kind.Code && span?.syntax === syntax && SPREAD.test(text)) throw misfitError();
      return siblings && labelAmong(siblings, name, literals);
    },
  };
}

/** The language and the extension of a new document in a language. */
export function fileTypeOf({ languageIds, extensions }: Language): FileType {
  return { languageId: languageIds[0], extension: extensions[0] };
}
