import type { OutputKind } from '../../host/invocation';

/** The places that a result can go to, as prompts offer them. */
export const OUTPUTS: readonly [OutputKind, label: string, icon: string][] = [
  ['replace', 'Replace the items', 'replace'],
  ['newDocument', 'Open in a new document', 'new-file'],
  ['diff', 'Review as a diff', 'diff'],
  ['clipboard', 'Copy to the clipboard', 'copy'],
  ['table', 'Show as a table', 'table'],
];
