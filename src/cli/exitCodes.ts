export const exitCodes = { success: 0, failure: 1, badInput: 2, unproved: 3, interrupted: 130 } as const;

export const exitCodesHelp = `
Exit codes:
  ${exitCodes.success}  success; for solve, a proved optimum
  ${exitCodes.failure}  a failure of the store, the solver or the output
  ${exitCodes.badInput}  bad input: a flag, a file or a limit
  ${exitCodes.unproved}  not proved: a time limit, Ctrl-C or an approximation`;
