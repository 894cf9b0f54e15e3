/** A binary heap of vertices, lowest score first, whose scores can change. */
export class VertexQueue {
  size = 0;
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private readonly scores: Float64Array;

  constructor(vertexCount: number) {
    this.heap = new Int32Array(vertexCount);
    this.places = new Int32Array(vertexCount).fill(-1);
    this.scores = new Float64Array(vertexCount);
  }

  /** Adds v, or moves it. */
  set(v: number, score: number): void {
    this.scores[v] = score;
    this.settle(v, this.places[v] < 0 ? this.size++ : this.places[v]);
  }

  get first(): number {
    return this.heap[0];
  }

  pop(): number {
    const { first } = this;
    this.delete(first);
    return first;
  }

  /** v must be present. */
  delete(v: number): void {
    if (--this.size > this.places[v]) this.settle(this.heap[this.size], this.places[v]);
    this.places[v] = -1;
  }

  private settle(v: number, from: number): void {
    const { heap, places, scores, size } = this;
    let place = from;
    while (place > 0 && scores[heap[(place - 1) >> 1]] > scores[v]) {
      places[(heap[place] = heap[(place - 1) >> 1])] = place;
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && scores[heap[child + 1]] < scores[heap[child]]) child++;
      if (scores[heap[child]] >= scores[v]) break;
      places[(heap[place] = heap[child])] = place;
      place = child;
    }
    places[(heap[place] = v)] = place;
  }
}
