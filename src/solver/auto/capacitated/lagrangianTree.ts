import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Fork, Tree } from '../linear/searchBySize.js';
import { completeSolution } from './completeSolution.js';
import { FREE, IN, Lagrangian, OUT } from './lagrangian.js';
import { type Network, networkOf } from './network.js';

const { abs } = Math;
const MAX_STEPS = 200;
const MOMENTUM = 0.75;
/** A step aims at this multiple of the way to a point just past the target. The multiple shrinks with each spell. */
const FIRST_STRIDE = 3;
const STRIDE_DECAY = 0.7;
const AIM_PAST_TARGET = 0.08;
/** A node is split after a spell of steps that closes less than this share of what is left of its gap. */
const STEPS_PER_SPELL = 12;
const WORTHWHILE_SHARE = 0.3;
/** A client this cheap adds nothing to the importance of its servers. */
const NEGLIGIBLE_PRICE = 0.02;

export interface PricedNode {
  readonly state: Uint8Array;
  readonly price: Float32Array;
}

export function pricedNode({ state, price }: Lagrangian): PricedNode {
  return { state: state.slice(), price: new Float32Array(price) };
}

/** Branch and bound on Lagrangian bounds, for a solution of at most `target` members. */
export class LagrangianTree implements Tree<PricedNode> {
  private readonly network: Network;
  private readonly lagrangian: Lagrangian;

  constructor(
    private readonly instance: Instance,
    private readonly inferiors: readonly (readonly number[])[],
    private readonly target: number,
    private readonly board: Board,
  ) {
    this.network = networkOf(instance);
    this.lagrangian = new Lagrangian(this.network);
  }

  *expand(
    { state: parent, variable }: Fork<PricedNode>,
    value: number,
  ): Search<Fork<PricedNode> | undefined> {
    const { lagrangian, instance, board } = this;
    const { state } = lagrangian;
    board.countNodes(1);
    state.set(parent.state);
    lagrangian.price.set(parent.price);
    if (variable >= 0) this.decide(variable, value);
    if (yield* this.boundExceedsTarget()) return undefined;
    const next = this.chooseVertex();
    if (next >= 0) return { state: pricedNode(lagrangian), variable: next };
    board.offer(
      completeSolution(
        instance,
        [...state.keys()].filter((v) => state[v] === IN),
      ),
    );
    return undefined;
  }

  private decide(v: number, decision: number): void {
    const { state } = this.lagrangian;
    state[v] = decision;
    if (decision === OUT)
      for (const other of this.inferiors[v]) if (state[other] === FREE) state[other] = OUT;
  }

  private *boundExceedsTarget(): Search<boolean> {
    const { lagrangian, target } = this;
    let best = -Infinity;
    let beforeSpell = -Infinity;
    for (let step = 1, stride = FIRST_STRIDE; step <= MAX_STEPS; step++) {
      const bound = yield* lagrangian.evaluate();
      if (bound > target) return true;
      if (bound > best) this.decideByReducedCosts((best = bound));
      lagrangian.step(stride * (target + AIM_PAST_TARGET - best), MOMENTUM);
      if (step % STEPS_PER_SPELL > 0) continue;
      if (best - beforeSpell < WORTHWHILE_SHARE * (target - best)) break;
      beforeSpell = best;
      stride *= STRIDE_DECAY;
    }
    return false;
  }

  /** Going against the sign of a vertex's reduced cost adds its size to the bound. */
  private decideByReducedCosts(bound: number): void {
    const { state, reducedCost } = this.lagrangian;
    for (const v of this.network.candidates) {
      if (state[v] === FREE && bound + abs(reducedCost[v]) > this.target)
        this.decide(v, reducedCost[v] > 0 ? OUT : IN);
    }
  }

  /** A free vertex that is much used and serves many who matter. -1 if no more members can be added. */
  private chooseVertex(): number {
    const { candidates, clients, capacity, forcedVertices } = this.network;
    const { state, price, usage } = this.lagrangian;
    let members = forcedVertices.length;
    let best = -1;
    let bestScore = -1;
    for (const v of candidates) {
      if (state[v] === IN) members++;
      if (state[v] !== FREE) continue;
      let served = 0;
      for (let at = clients.offsets[v]; at < clients.offsets[v + 1] && served < capacity[v]; at++) {
        if (price[clients.items[at]] > NEGLIGIBLE_PRICE) served++;
      }
      const score = usage[v] * (1.25 - usage[v]) * (1 + served);
      if (score <= bestScore) continue;
      best = v;
      bestScore = score;
    }
    return members < this.target ? best : -1;
  }
}
