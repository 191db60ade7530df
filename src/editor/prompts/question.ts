import { CollateError, type ColumnChoices, type FilterChoice, type OfferedCluster, type RawStep } from '../../core';
import type { Inspection, Option, RawOptions } from '../../core/catalogue';
import type { Subject } from '../subject';
import type { Dialogue, Frame } from './dialogue';

/** One option to ask for. */
export interface Question {
  readonly dialogue: Dialogue;
  readonly frame: Frame;
  readonly source: Subject;
  readonly name: string;
  readonly option: Option<unknown>;
  /** The answer so far, or the option's default. */
  readonly current: unknown;
  readonly answers: RawOptions;
  inspection(): Promise<Inspection>;
  /** The near-duplicates that the answers so far would find. */
  clusters(): Promise<OfferedCluster[]>;
  /** The values that a field has before this operation. */
  choices(field: string | number): Promise<ColumnChoices>;
  /** The step that keeps what was chosen among those values. */
  filterStep(field: string | number, choice: FilterChoice, signal?: AbortSignal): Promise<RawStep>;
  /** Whether to build the answer from choices where that is possible, rather than have the user type it. */
  readonly isGuided: boolean;
  readonly hasPreview: boolean;
  /** Shows the items as they are before this operation. */
  readonly previewUnchanged: () => void;
  /** Shows what an answer would give. `assumed` stands in for answers that are still to come. */
  readonly preview: (answer: unknown, assumed?: RawOptions) => void;
}

/** What is wrong with an answer, if anything. */
export function problemWith({ option, name }: Question, answer: unknown): string | undefined {
  try {
    option.parse(answer, name);
    return undefined;
  } catch (problem) {
    if (problem instanceof CollateError) return problem.details.prompted ?? problem.message;
    throw problem;
  }
}

/** An option's summary as a label: without its full stop, and without Markdown. */
export function labelOf({ summary }: Option<unknown>): string {
  return summary.replace(/\.$|`/g, '');
}
