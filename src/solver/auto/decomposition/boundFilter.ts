import type { Frontier } from './frontier.js';
import type { KeyLayout } from './keyLayout.js';
import { roundingMargin } from '../roundingMargin.js';
import type { Outlook } from './stateRules.js';
import { COST, KEY, type StateTable } from './stateTable.js';

const { isNaN } = Number;

/** Drops the rows that cannot lead to a solution under the ceiling, even with the best row of each other table. */
export class BoundFilter {
  /** The shares of all the vertices, plus the least excess of each live table. */
  private bound = 0;
  /** Rows stay unless their bound passes the ceiling by this much. */
  private readonly margin: number;
  /** For each inside, the sum of its shares, and its table's least excess. */
  private readonly shares: Float64Array;
  private readonly least: Float64Array;
  private readonly adjustments: Float64Array;

  constructor(
    private readonly layout: KeyLayout,
    private readonly frontier: Frontier,
    private readonly outlook: Outlook,
  ) {
    const vertexCount = layout.slotOf.length;
    this.shares = Float64Array.from({ length: vertexCount }, (_, v) => outlook.share(v));
    this.bound = this.shares.reduce((sum, share) => sum + share, 0);
    this.margin = roundingMargin(this.bound);
    this.least = new Float64Array(vertexCount);
    this.adjustments = new Float64Array(layout.mask + 1);
  }

  /** `absorbed` is another inside, or a vertex that has just been eliminated. */
  absorb(inside: number, absorbed: number): void {
    if (inside === absorbed) return;
    this.shares[inside] += this.shares[absorbed];
    this.least[inside] += this.least[absorbed];
  }

  /** The most excess that a row of this inside may have. */
  room(inside: number): number {
    return this.outlook.ceiling() + this.margin - (this.bound - this.least[inside]);
  }

  excesses({ inside, scope, rows }: StateTable): Float64Array {
    const { layout, adjustments } = this;
    const { mask } = layout;
    const stride = KEY + layout.words;
    const isInside = (u: number): boolean => this.frontier.isInside(u, inside);
    const excesses = new Float64Array(rows.length / stride);
    for (let row = 0; row < excesses.length; row++)
      excesses[row] = rows[row * stride + COST] - this.shares[inside];
    for (const v of scope) {
      const shift = layout.shiftOf(v);
      adjustments.fill(NaN);
      for (let row = 0, at = KEY + layout.wordOf(v); row < excesses.length; row++, at += stride) {
        const state = (rows[at] >>> shift) & mask;
        if (isNaN(adjustments[state])) adjustments[state] = this.outlook.adjustment(v, state, isInside);
        excesses[row] += adjustments[state];
      }
    }
    return excesses;
  }

  /** Moves the rows that stay to the front, and returns them. */
  filter(table: StateTable): Int32Array {
    const { inside, rows } = table;
    const stride = KEY + this.layout.words;
    const excesses = this.excesses(table);
    const { beamWidth = Infinity } = this.outlook;
    const room = Math.min(
      this.room(inside),
      excesses.length > beamWidth ? excesses.toSorted()[beamWidth] : Infinity,
    );
    let least = Infinity;
    let end = 0;
    for (let row = 0; row < excesses.length; row++) {
      if (excesses[row] > room || (excesses[row] === room && end > 2 * beamWidth * stride)) continue;
      if (excesses[row] < least) least = excesses[row];
      for (let at = row * stride; at < (row + 1) * stride; at++) rows[end++] = rows[at];
    }
    this.bound += least - this.least[inside];
    this.least[inside] = least;
    this.outlook.onBound(Math.min(this.outlook.ceiling() + 1, Math.ceil(this.bound - this.margin)));
    return rows.subarray(0, end);
  }
}
