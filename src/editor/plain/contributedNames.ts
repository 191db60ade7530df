/** What the manifest's `when` clauses ask of the running extension. Each is unset until it has started. */
export const IN_BROWSER = 'collate.inBrowser';
export const HAS_REWRAP = 'collate.hasRewrap';

/** The schemes of the read-only documents that Collate serves. */
export const DIFF_SCHEME = 'collate-diff';
export const PREVIEW_SCHEME = 'collate-preview';
