/**
 * The least sequence of events seen on any path of the search. Events do not depend on labels, so
 * a path can be left at the first event that is greater: often long before its refinement ends.
 * The idea is Piperno's ("Search space contraction in canonical labeling of graphs").
 */
export class Trace {
  /** How many events the current path has had. Set it back to backtrack. */
  length = 0;
  /** Set when a path undercuts all before it. The search clears it. */
  improved = false;
  private readonly least: number[] = [];

  /** Returns false if the current path has lost. */
  record(event: number): boolean {
    const { least } = this;
    const at = this.length++;
    if (at < least.length) {
      if (event >= least[at]) return event === least[at];
      least.length = at;
    }
    least.push(event);
    this.improved = true;
    return true;
  }
}
