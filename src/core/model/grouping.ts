/** Runs of neighbouring items, each under a title. There may be a million, so nothing is made until it is asked for. */
export interface Grouping {
  readonly count: number;
  /** The position of a group's first item. */
  startOf(group: number): number;
  sizeOf(group: number): number;
  titleOf(group: number): string;
}
