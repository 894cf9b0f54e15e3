/** Union-find, in which each set is named after its smallest element. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let element = 0; element < size; element++) this.parent[element] = element;
  }

  find(element: number): number {
    const { parent } = this;
    while (parent[element] !== element) {
      parent[element] = parent[parent[element]];
      element = parent[element];
    }
    return element;
  }

  /** Returns false if the two were in one set already. */
  join(first: number, second: number): boolean {
    const a = this.find(first);
    const b = this.find(second);
    if (a < b) this.parent[b] = a;
    else this.parent[a] = b;
    return a !== b;
  }
}
