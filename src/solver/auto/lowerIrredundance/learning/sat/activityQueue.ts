import { withRoom } from '../../../withRoom.js';

const DECAY = 0.92;
const RESCALE_ABOVE = 1e100;

/** A heap of variables, those of recent conflicts first (Moskewicz and others, "Chaff"). */
export class ActivityQueue {
  private activity = new Float64Array(0);
  /** Counted from 1, so that 0 means absent. */
  private position = new Int32Array(0);
  private heap = new Int32Array(0);
  private size = 0;
  private increment = 1;

  register(variable: number): void {
    this.activity = withRoom(this.activity, variable + 1);
    this.position = withRoom(this.position, variable + 1);
    this.heap = withRoom(this.heap, variable + 2);
  }

  clear(): void {
    while (this.size > 0) this.position[this.heap[this.size--]] = 0;
  }

  insert(variable: number): void {
    if (this.position[variable] === 0) this.siftUp(variable, ++this.size);
  }

  bump(variable: number): void {
    this.activity[variable] += this.increment;
    if (this.position[variable] > 0) this.siftUp(variable, this.position[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_ABOVE) return;
    for (let v = 0; v < this.activity.length; v++) this.activity[v] /= RESCALE_ABOVE;
    this.increment /= RESCALE_ABOVE;
  }

  /** -1 when the queue is empty. */
  pop(): number {
    if (this.size === 0) return -1;
    const { heap, activity, position } = this;
    const first = heap[1];
    const last = heap[this.size--];
    let at = 1;
    for (let child = 2; child <= this.size; child = 2 * at) {
      if (child < this.size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      position[(heap[at] = heap[child])] = at;
      at = child;
    }
    position[(heap[at] = last)] = at;
    position[first] = 0;
    return first;
  }

  private siftUp(variable: number, at: number): void {
    const { heap, activity, position } = this;
    for (; at > 1 && activity[heap[at >> 1]] < activity[variable]; at >>= 1) {
      position[(heap[at] = heap[at >> 1])] = at;
    }
    position[(heap[at] = variable)] = at;
  }
}
