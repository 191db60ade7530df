/** Of many groups or nested lists, only this many are searched for advice. */
export const ADVISED_LISTS = 100;

/** Takes what a user would want to know about a result, such as "3 items have no price". */
export interface Notes {
  /** A note that names an option also has a `prompted` wording, for a user who answered prompts. */
  readonly note: (text: string, prompted?: string) => void;
  /** Enough lists have had their say, so a note that only gives advice is not worth the search for it. */
  readonly skipsAdvice?: boolean;
}

/** For a reading that is only tried, and that the user need not hear about. */
export const NO_NOTES: Notes = { note: () => undefined };
