const { imul, floor } = Math;

/** A seeded generator (a counter through MurmurHash3's finaliser), so that every run can be repeated. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = imul(seed, 0x2c1b3c6d);
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to limit - 1. */
  below(limit: number): number {
    return floor(this.fraction() * limit);
  }

  permutation(length: number): Int32Array {
    const order = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      const j = this.below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
