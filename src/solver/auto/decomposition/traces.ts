import { EXTRA_TRACE, TRACE } from './stateTable.js';
import { withRoom } from '../withRoom.js';

/**
 * Remembers the members behind each row, so that old tables need not be kept. A trace is 0 for no member,
 * ~v for the member v, or the offset of a pair of earlier traces, which many rows share.
 */
export class Traces {
  private pairs = new Int32Array(256);
  private end = 2;
  private collectAt = 1 << 21;

  constructor(private readonly stride: number) {}

  get bytes(): number {
    return this.pairs.byteLength;
  }

  /** Folds each row's extra trace into its trace. */
  tie(rows: Int32Array): void {
    this.pairs = withRoom(this.pairs, this.end + (2 * rows.length) / this.stride);
    for (let row = 0; row < rows.length; row += this.stride) {
      if (rows[row + EXTRA_TRACE] === 0) continue;
      this.pairs[this.end] = rows[row + TRACE];
      this.pairs[this.end + 1] = rows[row + EXTRA_TRACE];
      rows[row + TRACE] = this.end;
      rows[row + EXTRA_TRACE] = 0;
      this.end += 2;
    }
  }

  members(trace: number): number[] {
    const members: number[] = [];
    for (const open = [trace]; open.length > 0;) {
      const next = open.pop()!;
      if (next < 0) members.push(~next);
      else if (next > 0) open.push(this.pairs[next], this.pairs[next + 1]);
    }
    return members;
  }

  get needsCollecting(): boolean {
    return this.end > this.collectAt;
  }

  /** Frees the pairs that none of these rows leads to. */
  collect(tables: readonly Int32Array[]): void {
    const { pairs, stride, end } = this;
    const moved = new Int32Array(end >> 1);
    for (const rows of tables) {
      for (let at = TRACE; at < rows.length; at += stride) if (rows[at] > 0) moved[rows[at] >> 1] = 1;
    }
    for (let at = end - 1; at >= 2; at--) if (moved[at >> 1] && pairs[at] > 0) moved[pairs[at] >> 1] = 1;
    const renumbered = (trace: number): number => (trace > 0 ? moved[trace >> 1] : trace);
    this.end = 2;
    for (let pair = 2; pair < end; pair += 2) {
      if (!moved[pair >> 1]) continue;
      moved[pair >> 1] = this.end;
      pairs[this.end++] = renumbered(pairs[pair]);
      pairs[this.end++] = renumbered(pairs[pair + 1]);
    }
    for (const rows of tables) {
      for (let at = TRACE; at < rows.length; at += stride) rows[at] = renumbered(rows[at]);
    }
    this.collectAt = Math.max(this.collectAt, 2 * this.end);
  }
}
