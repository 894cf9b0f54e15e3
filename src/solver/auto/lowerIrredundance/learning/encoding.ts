import { type Graph, neighbors } from '../../../../graph/graph.js';
import { not } from './sat/literal.js';
import type { SatSolver } from './sat/satSolver.js';

/** Longer lists are counted by halves, since the direct clauses are quadratic. */
const MAX_DIRECT_COUNT = 12;

/** Clauses whose models are the maximal irredundant sets of a graph with no isolated vertex. */
export class Encoding {
  /** The literal that says that v is in the set. */
  readonly member: number[] = [];
  /** All the variables, each under a vertex that it is about. */
  readonly variablesOf: number[][] = [];
  private readonly closed: number[][] = [];
  private readonly dominated: number[] = [];
  /** It has two dominators or more. */
  private readonly shared: number[] = [];
  /** It is the only private vertex of a member. */
  private readonly key: number[] = [];
  /** For each member, by the set that holds its private vertices. */
  private readonly confinements: Map<string, number>[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly solver: SatSolver,
  ) {}

  /** Adds the clauses in small steps. */
  *write(): Generator<void, void, void> {
    const { graph, closed } = this;
    for (let v = 0; v < graph.vertexCount; v++) {
      closed.push([v, ...neighbors(graph, v)].sort((a, b) => a - b));
      this.variablesOf.push([]);
      this.confinements.push(new Map());
      this.member.push(this.addVariable(v));
      this.key.push(this.addVariable(v));
      yield;
    }
    for (let v = 0; v < graph.vertexCount; v++) {
      const dominators = closed[v].map((u) => this.member[u]);
      [this.dominated[v], this.shared[v]] = this.countToTwo(v, dominators);
      yield;
    }
    for (let v = 0; v < graph.vertexCount; v++) yield* this.constrain(v);
  }

  private *constrain(v: number): Generator<void, void, void> {
    const { solver, closed, member, dominated, shared, key } = this;
    // A member has a private vertex.
    solver.addClause([not(member[v]), ...closed[v].map((u) => not(shared[u]))]);

    solver.addClause([not(key[v]), ...closed[v].map((owner) => this.confined(owner, [v]))]);
    solver.addClause([not(key[v]), dominated[v]]);
    solver.addClause([not(key[v]), not(shared[v])]);

    // A vertex that would dominate something new is a threat, and must have a victim.
    const threat = this.addVariable(v);
    for (const u of closed[v]) solver.addClause([dominated[u], threat]);
    solver.addClause([not(threat), ...closed[v].map((u) => not(dominated[u]))]);
    solver.addClause([not(threat), not(member[v])]);
    const victims = closed[v].map((u) => key[u]);
    for (const [victim, common] of this.commonNeighbors(v)) {
      if (victim !== v && common.length > 1) victims.push(this.confined(victim, common));
      yield;
    }
    solver.addClause([not(threat), ...victims]);
  }

  /** For each u within distance 2, the vertices in both N[u] and N[v]. */
  private commonNeighbors(v: number): Map<number, number[]> {
    const common = new Map<number, number[]>();
    for (const between of this.closed[v]) {
      for (const u of this.closed[between]) {
        if (common.has(u)) common.get(u)!.push(between);
        else common.set(u, [between]);
      }
    }
    return common;
  }

  /** A literal that makes v a member whose private vertices are all among these. */
  private confined(v: number, privates: number[]): number {
    const { solver, shared } = this;
    const name = privates.join();
    const known = this.confinements[v].get(name);
    if (known !== undefined) return known;
    const literal = this.addVariable(v);
    this.confinements[v].set(name, literal);
    solver.addClause([not(literal), this.member[v]]);
    solver.addClause([not(literal), ...privates.map((u) => not(shared[u]))]);
    for (const u of this.closed[v]) if (!privates.includes(u)) solver.addClause([not(literal), shared[u]]);
    return literal;
  }

  /** Literals that are true exactly when at least one, and at least two, of two or more inputs are. */
  private countToTwo(v: number, inputs: number[]): [number, number] {
    const { solver } = this;
    const one = this.addVariable(v);
    const two = this.addVariable(v);
    const isDirect = inputs.length <= MAX_DIRECT_COUNT;
    const middle = inputs.length >> 1;
    const halves = isDirect
      ? []
      : [inputs.slice(0, middle), inputs.slice(middle)].map((half) => this.countToTwo(v, half));
    const ones = isDirect ? inputs : halves.map(([halfOne]) => halfOne);
    solver.addClause([not(two), one]);
    solver.addClause([not(one), ...ones]);
    ones.forEach((input, i) => {
      const others = ones.filter((other) => other !== input);
      solver.addClause([not(input), one]);
      for (let j = 0; j < i; j++) solver.addClause([not(input), not(ones[j]), two]);
      solver.addClause(isDirect ? [not(two), ...others] : [not(two), halves[i][1], ...others]);
      if (!isDirect) solver.addClause([not(halves[i][1]), two]);
    });
    return [one, two];
  }

  private addVariable(about: number): number {
    const literal = this.solver.addVariable();
    this.variablesOf[about].push(literal);
    return literal;
  }
}
