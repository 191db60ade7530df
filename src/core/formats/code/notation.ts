import { misfitError } from '../../errors';
import { childrenOf, isNonFinite, Kind, spelling, type Syntax, type Value } from '../../model/value';
import type { Notation } from '../bracketed/print';
import { scalarJson } from '../json/spell';
import type { Family, Language } from './languages';

const WORDS: Readonly<Partial<Record<Family, Partial<Record<string, string>>>>> = {
  python: { true: 'True', false: 'False', null: 'None' },
  go: { null: 'nil' },
  rust: { null: 'None' },
};
/** Go is left out, because it would need an import. */
const NON_FINITE: Readonly<Partial<Record<Family, Readonly<Record<string, string>>>>> = {
  javascript: { NaN: 'NaN', Infinity: 'Infinity', '-Infinity': '-Infinity' },
  python: { NaN: 'float("nan")', Infinity: 'float("inf")', '-Infinity': 'float("-inf")' },
  java: { NaN: 'Double.NaN', Infinity: 'Double.POSITIVE_INFINITY', '-Infinity': 'Double.NEGATIVE_INFINITY' },
  csharp: { NaN: 'double.NaN', Infinity: 'double.PositiveInfinity', '-Infinity': 'double.NegativeInfinity' },
  rust: { NaN: 'f64::NAN', Infinity: 'f64::INFINITY', '-Infinity': 'f64::NEG_INFINITY' },
};
const NAME = /^[\p{L}_][\p{L}\d_]*/u;

function spellScalar(value: Value, family: Family): string {
  const json = scalarJson(value);
  if (isNonFinite(value)) return NON_FINITE[family]?.[value.text] ?? json;
  if (value.kind <= Kind.Boolean) return WORDS[family]?.[json] ?? json;
  if (family !== 'rust') return json;
  // Rust lacks JSON's escapes for control characters.
  return json.replace(/\\(?:u(.{4})|.)/g, (escape, code?: string) => {
    const number = code ?? { '\\b': '8', '\\f': 'c' }[escape];
    return number === undefined ? escape : `\\u{${number}}`;
  });
}

/** A keyword argument or the field of a struct is named as its siblings are. Where JSON's way is right, nothing. */
function labelAmong(siblings: Value, name: string, family: Family): string | undefined {
  const isDictionary = family === 'javascript' || (family === 'python' && siblings.tag === undefined);
  const model = childrenOf(siblings).find(({ label }) => label && label.end > label.start)?.label;
  const spelled = model ? spelling(model) : '';
  if (isDictionary || (family === 'go' && !NAME.test(spelled))) return undefined;
  if (!NAME.test(spelled) || NAME.exec(name)?.[0] !== name) throw misfitError();
  return spelled.replace(NAME, name);
}

function spellLabel(member: Value, siblings: Value | undefined, family: Family, syntax: Syntax): string | undefined {
  const { label, span, kind, text, name = '' } = member;
  if (label?.syntax === syntax) {
    // `a=1` is a member only between parentheses.
    return siblings || !/=\s*$/.test(spelling(label)) ? spelling(label) : undefined;
  }
  if (kind === Kind.Code && span?.syntax === syntax && SPREAD.test(text)) throw misfitError();
  return siblings && labelAmong(siblings, name, family);
}

/** The start of an item that brings in the items of another list. */
export const SPREAD = /^(?:\.\.|\*\*?(?=[\p{L}_([{]))/u;

const notations = new Map<Family, Notation>();

export function notationOf({ family }: Language): Notation {
  const syntax: Syntax = { hasRawLines: true };
  const notation =
    notations.get(family) ??
    ({
      syntax,
      comments: { pattern: family === 'python' ? /#[^\r\n]*/g : /\/\/[^\r\n]*|\/\*[^]*?\*\//g },
      scalar: (value) => spellScalar(value, family),
      label: (member, siblings) => spellLabel(member, siblings, family, syntax),
    } satisfies Notation);
  notations.set(family, notation);
  return notation;
}
