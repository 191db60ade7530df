import type { Evaluation } from './evaluate';

export interface Report {
  /** What happened, such as "Removed 12 duplicates, 88 left". */
  readonly summary: string;
  /** What was detected, such as "CSV, semicolon, header, 1,204 rows". */
  readonly description: string;
  /** What a user would want to know, such as "3 items have no price". */
  readonly notes: string[];
}

export function reportOf({ summary, description, notes }: Evaluation): Report {
  return { summary, description, notes: [...notes] };
}
