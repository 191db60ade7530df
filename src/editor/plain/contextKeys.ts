/** What the manifest's `when` clauses ask of the running extension. Each is unset until it has started. */
export const IN_BROWSER = 'collate.inBrowser';
export const HAS_REWRAP = 'collate.hasRewrap';
