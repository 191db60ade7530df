import type { Report } from '../../core/engine/report';

/** A document has one kind of line ending, and the editor gives it to every line break that is put in. */
export function notingLineBreaks<T extends Report>(report: T, texts: readonly string[], eol: string): T {
  const foreign = eol === '\r\n' ? /\r(?!\n)|(?<!\r)\n/ : /\r/;
  if (!texts.some((text) => foreign.test(text))) return report;
  const note = `The editor made the line breaks within values ${eol === '\r\n' ? 'CRLF' : 'LF'}, like all others`;
  return { ...report, notes: [...report.notes, note] };
}
