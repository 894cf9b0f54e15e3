/** Keeps the call stack safe. A deeper tree would have too many nodes for any budget in use. */
const MAX_DEPTH = 600;

/** What a search shares with the searches that it starts on parts of its graph. */
export class Effort {
  /** The levels of recursion in use. */
  depth = 0;
  /** Whether any work was left undone. */
  gaveUp = false;

  constructor(
    /** A step is about one look at an edge. */
    public stepsLeft: number,
    /** Makes every symmetry a single automorphism. The order is then not that of the canonical form. */
    readonly needsGenerators = false,
  ) {}

  /** Asked before each further piece of work. Once it says yes, every search returns what it has. */
  mustStop(): boolean {
    return (this.gaveUp ||= this.stepsLeft < 0 || this.depth >= MAX_DEPTH);
  }
}
