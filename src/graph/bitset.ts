import type { Graph } from './graph.js';

// Sets of vertices as runs of 32-bit words. Many sets share one Int32Array, each at its own offset,
// so that a search allocates its whole stack once.

const { clz32, imul } = Math;

export function wordsFor(bitCount: number): number {
  return (bitCount + 31) >>> 5;
}

export function popCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The index of the lowest set bit of a word that is not 0. */
export function lowestBit(word: number): number {
  return 31 - clz32(word & -word);
}

export function hasBit(sets: Int32Array, offset: number, bit: number): boolean {
  return (sets[offset + (bit >>> 5)] & (1 << bit)) !== 0;
}

export function setBit(sets: Int32Array, offset: number, bit: number): void {
  sets[offset + (bit >>> 5)] |= 1 << bit;
}

export function clearBit(sets: Int32Array, offset: number, bit: number): void {
  sets[offset + (bit >>> 5)] &= ~(1 << bit);
}

/** N[v] for every v, at offset v * wordsFor(vertexCount). Takes vertexCount² / 8 bytes. */
export function closedNeighborhoods({ vertexCount, offsets, adjacency }: Graph): Int32Array {
  const words = wordsFor(vertexCount);
  const sets = new Int32Array(vertexCount * words);
  for (let v = 0; v < vertexCount; v++) {
    setBit(sets, v * words, v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) setBit(sets, v * words, adjacency[at]);
  }
  return sets;
}
