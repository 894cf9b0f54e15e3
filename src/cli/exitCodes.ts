export const exitCodes = { success: 0, failure: 1, badInput: 2, unproved: 3 } as const;
