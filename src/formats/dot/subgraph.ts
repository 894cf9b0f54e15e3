export type Attributes = ReadonlyMap<string, string>;

/**
 * A scope of a DOT file. Its members are worked out only if an edge ends at it, from the stretches of the
 * file's mentions of vertices that it spans, so that reading stays linear however subgraphs nest or reopen.
 */
export class Subgraph {
  private readonly children = new Map<string, Subgraph>();
  private readonly ownDefaults = new Map<string, string>();
  private readonly members = new Set<number>();
  private readonly unreadSpans: [start: number, end: number][] = [];
  readonly depth: number;

  constructor(private readonly parent?: Subgraph) {
    this.depth = parent ? parent.depth + 1 : 1;
  }

  /** A name that was used before in this scope reopens that subgraph. */
  child(name: string | undefined): Subgraph {
    if (name === undefined) return new Subgraph(this);
    const child = this.children.get(name) ?? new Subgraph(this);
    this.children.set(name, child);
    return child;
  }

  setNodeDefaults(attributes: Attributes): void {
    for (const [name, value] of attributes) this.ownDefaults.set(name, value);
  }

  /** The outermost first, so that inner ones replace them. */
  forEachNodeDefault(visit: (value: string, name: string) => void): void {
    this.parent?.forEachNodeDefault(visit);
    this.ownDefaults.forEach(visit);
  }

  addSpan(start: number, end: number): void {
    this.unreadSpans.push([start, end]);
  }

  vertices(mentions: readonly number[]): ReadonlySet<number> {
    for (const [start, end] of this.unreadSpans.splice(0)) {
      for (let at = start; at < end; at++) this.members.add(mentions[at]);
    }
    return this.members;
  }
}
