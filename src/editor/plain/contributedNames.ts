/** The context keys in the manifest's `when` clauses. They are unset until the extension has started. */
export const IN_BROWSER = 'collate.inBrowser';
export const HAS_REWRAP = 'collate.hasRewrap';

/** The schemes of the read-only documents that Collate serves. */
export const DIFF_SCHEME = 'collate-diff';
export const PREVIEW_SCHEME = 'collate-preview';
