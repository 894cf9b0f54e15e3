import { degree, type Graph, hasEdge } from '../../../graph/graph.js';
import type { Random } from '../../../graph/random.js';
import type { Search } from '../../board.js';
import type { Decomposition } from './decomposition.js';
import { WorkMeter } from '../workMeter.js';
import type { WorkModel } from './workModel.js';

// Letting a vertex change places with its parent in the elimination tree alters one scope only, so a move
// is cheap to price. Annealing on such rotations is how Kalachev, Panteleev and Yung order the
// contraction of tensor networks.

const WORK_PER_PAUSE = 4_000;
/** Up to this degree, marking all the neighbours is quicker than looking up a scope's. */
const HUB_DEGREE = 64;
const FIRST_TEMPERATURE = 1;
const LAST_TEMPERATURE = 0.1;
// Narrow parts matter little, so only one round in a few visits the scopes under this share of the width.
const NARROW_SHARE = 0.4;
const ROUNDS_PER_FULL_ROUND = 8;

/** Returns the cheapest order met in `rounds` passes over the vertices. */
export function* annealOrder(
  graph: Graph,
  start: Decomposition,
  model: WorkModel,
  rounds: number,
  random: Random,
): Search<number[]> {
  const tree = new EliminationTree(graph, start, model);
  const meter = new WorkMeter(WORK_PER_PAUSE);
  let bestWork = tree.work();
  let bestOrder = [...start.order];
  for (let round = 0; round < rounds; round++) {
    const temperature = FIRST_TEMPERATURE + ((LAST_TEMPERATURE - FIRST_TEMPERATURE) * round) / rounds;
    for (let v = 0; v < graph.vertexCount; v++) {
      if (round % ROUNDS_PER_FULL_ROUND > 0 && tree.scopeSize(v) < NARROW_SHARE * start.width) continue;
      meter.add(tree.tryRotation(v, 1 - temperature * Math.log(random.fraction())));
      if (meter.isDue()) yield;
    }
    const work = tree.work();
    if (work >= bestWork) continue;
    bestWork = work;
    bestOrder = tree.order();
  }
  return bestOrder;
}

class EliminationTree {
  private readonly parents: Int32Array;
  private readonly scopes: (readonly number[])[];
  private readonly children: (readonly number[])[];
  private readonly steps: Float64Array;
  private readonly marks: Float64Array;
  private mark = 0;

  constructor(
    private readonly graph: Graph,
    { parents, scopes, children }: Decomposition,
    private readonly model: WorkModel,
  ) {
    this.parents = parents.slice();
    this.scopes = scopes.slice();
    this.children = children.slice();
    this.steps = Float64Array.from(scopes, (scope, v) => model.step(scope.length, children[v], scopes));
    this.marks = new Float64Array(graph.vertexCount);
  }

  work(): number {
    let total = 0;
    for (let v = 0; v < this.steps.length; v++) total += this.steps[v];
    return total;
  }

  scopeSize(v: number): number {
    return this.scopes[v].length;
  }

  order(): number[] {
    const downwards = [...this.parents.keys()].filter((v) => this.parents[v] < 0);
    for (const v of downwards) for (const child of this.children[v]) downwards.push(child);
    return downwards.reverse();
  }

  /** Lifts v over its parent, unless their work grows by more than the factor `tolerance`. Returns its effort. */
  tryRotation(v: number, tolerance: number): number {
    const { parents, scopes, children, steps, model } = this;
    const parent = parents[v];
    if (parent < 0) return 1;
    const effort = children[v].length + children[parent].length;
    const underParent: number[] = [];
    const underV = [parent];
    for (const child of children[parent]) if (child !== v) underParent.push(child);
    for (const child of children[v]) (scopes[child].includes(parent) ? underParent : underV).push(child);

    const upperScope = scopes[parent];
    scopes[parent] = this.loweredScope(parent, v, underParent);
    const lowerStep = model.step(scopes[parent].length, underParent, scopes);
    const upperStep = model.step(upperScope.length, underV, scopes);
    // A scope past the model's width has no price, and fails this test too.
    if (!(lowerStep + upperStep <= tolerance * (steps[v] + steps[parent]))) {
      scopes[parent] = upperScope;
      return effort;
    }
    const above = parents[parent];
    if (above >= 0) children[above] = children[above].with(children[above].indexOf(parent), v);
    for (const child of underParent) parents[child] = parent;
    parents[v] = above;
    parents[parent] = v;
    scopes[v] = upperScope;
    children[v] = underV;
    children[parent] = underParent;
    steps[v] = upperStep;
    steps[parent] = lowerStep;
    return effort + (above >= 0 ? children[above].length >> 4 : 0);
  }

  private loweredScope(lowered: number, lifted: number, children: readonly number[]): number[] {
    const { scopes, marks } = this;
    const mark = ++this.mark;
    for (const child of children) for (const u of scopes[child]) marks[u] = mark;
    const { offsets, adjacency } = this.graph;
    const isHub = degree(this.graph, lowered) > HUB_DEGREE;
    if (!isHub) for (let at = offsets[lowered]; at < offsets[lowered + 1]; at++) marks[adjacency[at]] = mark;
    const scope = [lifted];
    for (const u of scopes[lowered]) {
      if (marks[u] === mark || (isHub && hasEdge(this.graph, lowered, u))) scope.push(u);
    }
    return scope;
  }
}
