/** The schemes of the read-only documents that Collate serves. */
export const DIFF_SCHEME = 'collate-diff';
export const PREVIEW_SCHEME = 'collate-preview';
