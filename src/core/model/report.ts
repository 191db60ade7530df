import type { List } from './list';

/** One part of a report that is written for people to read. A format decides how each kind of part looks. */
export type ReportBlock =
  | { readonly kind: 'heading'; readonly level: number; readonly text: string }
  | { readonly kind: 'paragraph'; readonly text: string }
  | { readonly kind: 'list'; readonly list: List };
