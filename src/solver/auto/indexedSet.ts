/** A set of small whole numbers, listed in items[0] to items[size - 1]. Every operation takes constant time. */
export class IndexedSet {
  readonly items: Int32Array;
  size = 0;
  private readonly position: Int32Array;

  constructor(limit: number) {
    this.items = new Int32Array(limit);
    this.position = new Int32Array(limit);
  }

  /** The item must be absent. */
  add(item: number): void {
    this.position[item] = this.size;
    this.items[this.size++] = item;
  }

  /** The item must be present. */
  delete(item: number): void {
    const last = this.items[--this.size];
    this.items[this.position[item]] = last;
    this.position[last] = this.position[item];
  }
}
