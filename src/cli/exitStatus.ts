/** Where several apply, the highest counts. */
export const ExitStatus = { done: 0, outOfOrder: 1, error: 2 } as const;
