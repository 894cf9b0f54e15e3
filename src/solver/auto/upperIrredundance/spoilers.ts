import { closedNeighborhoods, lowestBit, wordsFor } from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';

/** Finds the vertices that dominate all the private vertices of some member, and so cannot join the set. */
export class Spoilers {
  readonly found: Int32Array;
  private readonly words: number;
  /** N[v] for each v, padded to whole blocks of four words, which are intersected in registers. */
  private readonly rows: Int32Array;
  private readonly stride: number;

  constructor(graph: Graph) {
    const words = (this.words = wordsFor(graph.vertexCount));
    const closed = closedNeighborhoods(graph);
    this.stride = (words + 3) & ~3;
    this.found = new Int32Array(this.stride);
    this.rows = new Int32Array(graph.vertexCount * this.stride);
    for (let v = 0; v < graph.vertexCount; v++) {
      this.rows.set(closed.subarray(v * words, (v + 1) * words), v * this.stride);
    }
  }

  find(members: Int32Array, memberCount: number, privates: Int32Array): void {
    const { rows, words, stride, found } = this;
    for (let block = 0; block < stride; block += 4) {
      found[block] = found[block + 1] = found[block + 2] = found[block + 3] = 0;
      for (let index = 0; index < memberCount; index++) {
        const memberRow = members[index] * stride;
        let first = -1;
        let second = -1;
        let third = -1;
        let fourth = -1;
        for (let word = 0; word < words; word++) {
          for (let own = rows[memberRow + word] & privates[word]; own; own &= own - 1) {
            const row = (32 * word + lowestBit(own)) * stride + block;
            first &= rows[row];
            second &= rows[row + 1];
            third &= rows[row + 2];
            fourth &= rows[row + 3];
          }
        }
        found[block] |= first;
        found[block + 1] |= second;
        found[block + 2] |= third;
        found[block + 3] |= fourth;
      }
    }
  }
}
