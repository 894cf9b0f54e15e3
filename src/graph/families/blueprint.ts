export type AddEdge = (u: number, v: number) => void;

/** A graph not yet built, so that its size can be refused first. Making one costs next to nothing. */
export interface Blueprint {
  readonly vertexCount: number;
  /** Asked only once the vertex count has passed. A random graph may give its expected count. */
  edgeCount(): number;
  /** Adds each edge once. */
  connect(addEdge: AddEdge): void;
  /** Without it, the vertices are called 1, 2 and so on. */
  labels?(): string[];
}
