// Cutting the text of a field into parts, for `split` and `explode`.
import { CollateError } from '../../errors';
import { Kind, spelling, type Value } from '../../model/value';
import { compilePattern, escapeRegExp } from '../../text/patterns';
import { flag, text } from '../options/basic';
import { pattern } from '../options/keys';

export const cutOptions = {
  separator: text('The text between the parts.'),
  pattern: pattern('A regular expression for what is between the parts, instead of `separator`.'),
  trim: flag('Take the white space off both ends of each part.'),
};

/** The pattern for what separates the parts. Returns undefined if the options give neither `separator` nor `pattern`. */
export function boundaryOf(options: { readonly separator?: string; readonly pattern?: string }): RegExp | undefined {
  const { separator, pattern: source } = options;
  if (separator !== undefined && source !== undefined) throw new CollateError('Give separator or pattern, not both.');
  if (separator === '' || source === '')
    throw new CollateError(`The option ${separator === '' ? 'separator' : 'pattern'} must not be empty.`);
  if (separator !== undefined) return new RegExp(escapeRegExp(separator), 'g');
  return source === undefined ? undefined : compilePattern(source, 'g');
}

/** The parts of a text. If there would be more than `most`, the last takes the rest. */
export function cut(whole: string, boundary: RegExp, most = Infinity): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 0: between, index } of whole.matchAll(boundary)) {
    if (parts.length + 1 >= most) break;
    if (between === '' && (index === from || index === whole.length)) continue;
    parts.push(whole.slice(from, index));
    from = index + between.length;
  }
  parts.push(whole.slice(from));
  return parts;
}

/** A part of a value's text as a value. A part of markup stays markup, so that a link is still a link. */
export function partOf(whole: Value, part: string, { trim }: { readonly trim: boolean }): Value {
  const content = trim ? part.trim() : part;
  const { span } = whole;
  if (content === whole.text) return whole;
  if (whole.kind !== Kind.Text) return { kind: Kind.String, text: content };
  if (!span?.syntax.display || !span.syntax.holdsCells || spelling(span).trim() !== whole.text)
    return { kind: Kind.Text, text: content };
  const source = ` ${content} `;
  return { kind: Kind.Text, text: content, span: { syntax: span.syntax, source, start: 0, end: source.length } };
}
