/**
 * The greatest sequence of events seen on any path of the search. Events do not depend on labels, so
 * a path can be left at the first event that is smaller: often long before its refinement ends.
 * Short cycles make great events, so in a sparse graph the rare vertices on them end the contest early.
 * The idea is Piperno's ("Search space contraction in canonical labeling of graphs").
 */
export class Trace {
  /** How many events the current path has had. Set it back to backtrack. */
  length = 0;
  /** Set when a path beats all before it. The search clears it. */
  improved = false;
  private readonly greatest: number[] = [];

  /** Returns false if the current path has lost. */
  record(event: number): boolean {
    const { greatest } = this;
    const at = this.length++;
    if (at < greatest.length) {
      if (event <= greatest[at]) return event === greatest[at];
      greatest.length = at;
    }
    greatest.push(event);
    this.improved = true;
    return true;
  }
}
