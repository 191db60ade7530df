import { hasBreak, indentAt, lineEndingOf, type Range } from '../../text/lines';
import type { Style } from '../../text/output';
import type { Layout } from './layout';

const SAMPLE_LENGTH = 2000;

/** What follows commas and colons at the start of a range: a space, or nothing. */
export function spaceIn(text: string, { start, end }: Range): string {
  const punctuation = text.slice(start, Math.min(end, start + SAMPLE_LENGTH)).replace(/"(?:[^"\\]|\\.)*"?/g, '""');
  return /[,:][^\s]/.test(punctuation) && !/[,:] /.test(punctuation) ? '' : ' ';
}

/** The style that a container shows: one line or several, how deep it indents, and whether commas have a space. */
export function styleOf({ text, start, end, starts }: Layout): Style {
  const sample = text.slice(start, Math.min(end, start + SAMPLE_LENGTH));
  const space = spaceIn(text, { start, end });
  if (!hasBreak(sample)) return { eol: lineEndingOf(text), indent: indentAt(text, start), unit: '', space };

  const indent = indentAt(text, start);
  const inner = starts.length > 0 ? indentAt(text, starts[0]) : indent;
  const deeper = inner.length > indent.length ? inner : (/\n([ \t]+)\S/.exec(sample)?.[1] ?? '');
  return { eol: lineEndingOf(sample), indent, unit: deeper.slice(indent.length) || '  ', space };
}

/** The style for the items of a container that is written in `style`. */
export function nested(style: Style): Style {
  return style.unit === ''
    ? style
    : { eol: style.eol, indent: style.indent + style.unit, unit: style.unit, space: style.space };
}
