/** Only the kind of fault is shown: a message might hold a path. */
export function describeFault(failure: unknown): string {
  const rejected = failure instanceof Error && failure.message.startsWith('The checker rejected');
  const fault = rejected ? 'The checker rejected a solution' : 'The solver failed with an internal error';
  return `${fault}. The log has the details; please report it.`;
}
