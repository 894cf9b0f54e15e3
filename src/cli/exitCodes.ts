export const exitCodes = { success: 0, failure: 1, badInput: 2, unproved: 3, interrupted: 130 } as const;
