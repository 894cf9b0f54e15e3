import { CLASH, type Link, type StateRules } from '../decomposition/stateRules.js';
import {
  irredundanceRules,
  NEAR_BOTH,
  NEAR_MEMBER,
  NEAR_PRIVATE,
  PAIRED_MEMBER,
  PAIRED_PRIVATE,
  UNUSED,
} from '../upperIrredundance/irredundanceRules.js';
import type { PairFilter } from '../upperIrredundance/pairFilter.js';

// The states of IR, and one more demand: an unused vertex that nothing has dominated calls on a neighbour.

/** Added to the blank state or to NEAR_MEMBER: the vertex must be a member. */
const CALLED = 8;
/** Only while a vertex is being eliminated. */
const NEEDY = 10;

const isCalled = (state: number): boolean => state >= CALLED;

function call(state: number): number {
  if (state === PAIRED_MEMBER || isCalled(state)) return state;
  return state === 0 || state === NEAR_MEMBER ? state + CALLED : CLASH;
}

/** For each state, those that allow every way to finish that it does. Giving up a member is no cure here. */
const NO_WORSE: Record<number, number[] | undefined> = {
  [NEAR_PRIVATE]: [0],
  [NEAR_BOTH]: [NEAR_MEMBER],
  [PAIRED_PRIVATE]: [NEAR_MEMBER, NEAR_BOTH],
  [CALLED]: [0],
  [CALLED + NEAR_MEMBER]: [0, NEAR_MEMBER, CALLED],
};

export function upperDominationRules(allows: PairFilter): StateRules {
  const irredundance = irredundanceRules(allows);
  return {
    stateCount: 11,
    choose(v, state) {
      const choices = irredundance.choose(v, state % CALLED);
      if (isCalled(state)) return choices.filter(([, , isMember]) => isMember);
      if ((state !== 0 && state !== NEAR_PRIVATE) || !allows(v, v)) return choices;
      return choices.map((choice) => (choice[0] === UNUSED ? [NEEDY, 0, false] : choice));
    },
    link(v, state, neighbor, neighborState) {
      let links: readonly Link[];
      if (state === NEEDY) {
        const served: Link = [UNUSED, call(neighborState), 0];
        links = served[1] === neighborState ? [served] : [served, [NEEDY, neighborState, 0]];
      } else {
        links = irredundance.link(v, state, neighbor, neighborState % CALLED);
        if (isCalled(neighborState)) links = links.map(([own, next, cost]) => [own, call(next), cost]);
      }
      return links.filter(([, next]) => next !== CLASH);
    },
    accepts: irredundance.accepts,
    merge(v, first, second) {
      const merged = irredundance.merge(v, first % CALLED, second % CALLED);
      return isCalled(first) || isCalled(second) ? call(merged) : merged;
    },
    penalty: (_, state, insteadOf) =>
      state === insteadOf || NO_WORSE[insteadOf]?.includes(state) ? 0 : Infinity,
  };
}
