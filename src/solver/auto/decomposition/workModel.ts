import type { Decomposition } from './decomposition.js';

/** How fast a problem's tables grow. Rough figures do: they only rank decompositions. */
export interface Growth {
  /** The factor by which one more vertex in the scope multiplies a table's rows. */
  readonly rows: number;
  /** The factor by which a vertex that two tables share multiplies the pairs of rows that merge. */
  readonly pairs: number;
}

/** Merging two rows is this much cheaper than taking a row through an elimination. */
const PAIRS_PER_ROW = 32;
const NO_SCOPE: readonly number[] = [];

/** Estimates the dynamic programme's work, in rows. */
export class WorkModel {
  private readonly rowsAt: Float64Array;
  private readonly pairsAt: Float64Array;
  private readonly marks: Float64Array;
  private mark = 0;

  constructor(growth: Growth, vertexCount: number, maxWidth: number) {
    this.rowsAt = Float64Array.from({ length: maxWidth + 2 }, (_, size) => growth.rows ** size);
    this.pairsAt = Float64Array.from({ length: maxWidth + 2 }, (_, size) => growth.pairs ** size);
    this.marks = new Float64Array(vertexCount);
  }

  total({ order, scopes, children }: Decomposition): number {
    return order.reduce((sum, v) => sum + this.step(scopes[v].length, children[v], scopes), 0);
  }

  /** One elimination, and the join of its two largest children, which outweighs the other joins. */
  step(scopeSize: number, children: readonly number[], scopes: Decomposition['scopes']): number {
    if (children.length < 2) return this.rowsAt[scopeSize];
    let largest = NO_SCOPE;
    let second = NO_SCOPE;
    for (let index = 0; index < children.length; index++) {
      const scope = scopes[children[index]];
      if (scope.length > second.length) second = scope.length > largest.length ? largest : scope;
      if (scope.length > largest.length) largest = scope;
    }
    const mark = ++this.mark;
    let shared = 0;
    for (let at = 0; at < largest.length; at++) this.marks[largest[at]] = mark;
    for (let at = 0; at < second.length; at++) if (this.marks[second[at]] === mark) shared++;
    const apart = largest.length + second.length - 2 * shared;
    return this.rowsAt[scopeSize] + (this.rowsAt[apart] * this.pairsAt[shared]) / PAIRS_PER_ROW;
  }
}
