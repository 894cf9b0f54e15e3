import type { Board } from '../board.js';
import { Pacer } from '../pacer.js';

/** Adds up what is known of a graph's components, and puts it on the whole graph's board. */
export class ComponentBoards {
  private readonly settledMembers: number[] = [];
  private readonly open: { readonly vertices: Int32Array; readonly board: Board }[] = [];
  private readonly pacer = new Pacer();
  private totalSize = 0;
  private totalBound = 0;

  constructor(private readonly whole: Board) {}

  /** `optimum` is in the component's own numbering. */
  addSolved(vertices: Int32Array, optimum: Int32Array): void {
    for (const member of optimum) this.settledMembers.push(vertices[member]);
    this.totalSize += optimum.length;
    this.totalBound += optimum.length;
  }

  /** The board must have a solution. Its changes are followed from now on. */
  addOpen(vertices: Int32Array, board: Board): void {
    this.open.push({ vertices, board });
    let size = 0;
    let bound = 0;
    board.onChange = () => {
      this.totalSize += board.bestSize - size;
      this.totalBound += board.bound - bound;
      [size, bound] = [board.bestSize, board.bound];
    };
    board.onChange();
  }

  /** Putting a solution together costs linear time, so while the search goes on it is done only now and then. */
  publish(when: 'now' | 'ifDue'): void {
    const { whole } = this;
    whole.prove(this.totalBound);
    if (!whole.isBetter(this.totalSize, whole.bestSize)) return;
    if (when === 'now' || this.totalSize === whole.bound) this.offerUnion();
    else this.pacer.runIfDue(() => this.offerUnion());
  }

  private offerUnion(): void {
    const members = new Int32Array(this.totalSize);
    members.set(this.settledMembers);
    let end = this.settledMembers.length;
    for (const { vertices, board } of this.open) {
      for (const member of board.best!) members[end++] = vertices[member];
    }
    this.whole.offer(members);
  }
}
