import { graphFromEnds } from '../graph/createGraph.js';
import { edgeCount } from '../graph/graph.js';
import { enforceLimit, limitExceeded, type InputLimits } from '../graph/inputLimits.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import { badInput, quote } from '../graph/userError.js';
import { checkLabel } from './text/checkLabel.js';
import { counted } from './text/wording.js';
import { VertexAttributes } from './vertexAttributes.js';

/** Collects what a reader finds, holds it to the limits, and words the warnings that all formats share. */
export class GraphBuilder {
  readonly attributes: VertexAttributes;
  hasDirections = false;
  hasWeights = false;
  /** Set by formats that state each edge from both its ends, as a matrix does. */
  listsEdgesTwice = false;

  private ids: string[] = [];
  private readonly vertexById = new Map<string, number>();
  /** The line on which an edge first named each vertex that is still to be declared. */
  private readonly undeclared = new Map<string, number | undefined>();
  private ends = new Int32Array(256);
  private endCount = 0;
  private loopCount = 0;
  private readonly warnings = new Set<string>();

  constructor(private readonly limits: InputLimits) {
    this.attributes = new VertexAttributes(limits);
  }

  /** For formats whose vertices are the numbers from `first` on. */
  numberVertices(count: number, first: number): void {
    enforceLimit(this.limits, 'maxVertices', 'The number of vertices', count);
    this.ids = numberedLabels(count, first);
  }

  hasVertex(id: string): boolean {
    return this.vertexById.has(id);
  }

  /** The vertex with this id, which is added if it is new. */
  vertex(id: string, line?: number): number {
    const known = this.vertexById.get(id);
    if (known !== undefined) return known;
    checkLabel(id, this.limits, line);
    const { maxVertices } = this.limits;
    if (this.ids.length >= maxVertices) {
      throw limitExceeded('maxVertices', maxVertices, 'The number of vertices');
    }
    this.vertexById.set(id, this.ids.length);
    return this.ids.push(id) - 1;
  }

  declareVertex(id: string, line?: number): number {
    if (this.hasVertex(id) && !this.undeclared.delete(id)) {
      throw badInput(`The vertex ${quote(id)} is listed twice.`, line);
    }
    return this.vertex(id, line);
  }

  /** A vertex that the file must declare, before or after this mention. */
  mentionVertex(id: string, line?: number): number {
    if (!this.hasVertex(id)) this.undeclared.set(id, line);
    return this.vertex(id, line);
  }

  /** Refuses, ahead of the work, a number of further edges that would pass the limit. */
  expectEdges(count: number): void {
    enforceLimit(this.limits, 'maxEdges', 'The number of edges', this.endCount / 2 + this.loopCount + count);
  }

  addEdge(u: number, v: number): void {
    const { maxEdges } = this.limits;
    if (this.endCount / 2 + this.loopCount >= (this.listsEdgesTwice ? 2 * maxEdges : maxEdges)) {
      throw limitExceeded('maxEdges', maxEdges, 'The number of edges');
    }
    if (u === v) {
      this.loopCount++;
      return;
    }
    if (this.endCount === this.ends.length) {
      const larger = new Int32Array(2 * this.endCount);
      larger.set(this.ends);
      this.ends = larger;
    }
    this.ends[this.endCount++] = u;
    this.ends[this.endCount++] = v;
  }

  warn(warning: string): void {
    this.warnings.add(warning);
  }

  build(): LabelledGraph {
    for (const [id, line] of this.undeclared) {
      throw badInput(`Unknown vertex ${quote(id)}: an edge names it, but the file has no such node.`, line);
    }
    const graph = graphFromEnds(this.ids.length, this.ends.subarray(0, this.endCount));
    enforceLimit(this.limits, 'maxEdges', 'The number of edges', edgeCount(graph));
    const labels = this.attributes.chooseLabels(this.ids, (warning) => this.warn(warning));
    const capacities = this.attributes.capacities(this.ids.length);
    const twin = findRespelling(labels);
    if (twin) {
      this.warn(
        `Two vertices are called ${quote(twin)}: their labels differ only in their Unicode spelling.`,
      );
    }
    this.warnOfDropped(edgeCount(graph));
    return { graph, labels, ...(capacities && { capacities }), warnings: [...this.warnings] };
  }

  private warnOfDropped(keptEdges: number): void {
    const repeats = this.endCount / 2 - keptEdges * (this.listsEdgesTwice ? 2 : 1);
    if (this.loopCount > 0) this.warn(`Dropped ${counted(this.loopCount, 'loop')}.`);
    if (repeats > 0) this.warn(`Dropped ${counted(repeats, 'repeated edge')}.`);
    const hasOneWayEdges = repeats < 0;
    if (this.hasDirections || hasOneWayEdges) this.warn('Dropped the directions of the edges.');
    if (this.hasWeights) this.warn('Dropped the weights.');
  }
}

/** A label that looks exactly like another, as é does whether it is one character or two. */
function findRespelling(labels: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return labels.find((label) => /[^ -~]/.test(label) && seen.size === seen.add(label.normalize()).size);
}

export function numberedLabels(count: number, first: number): string[] {
  return Array.from({ length: count }, (_, vertex) => String(vertex + first));
}
