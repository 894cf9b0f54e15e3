import { CLASH, type Choice, type Link, type StateRules } from '../decomposition/stateRules.js';
import type { PairFilter } from './pairFilter.js';

// Outside the eliminated part, a vertex is next to members, to private vertices, to both or to neither, or it
// has been promised as the partner of a vertex inside.
export const NEAR_MEMBER = 1;
export const NEAR_PRIVATE = 2;
export const NEAR_BOTH = 3;
/** Also the states of a vertex that is being eliminated and has its partner. */
export const PAIRED_MEMBER = 4;
export const PAIRED_PRIVATE = 5;
// Only while a vertex is being eliminated.
const SINGLE_MEMBER = 6;
const SINGLE_PRIVATE = 7;
const OWN_PRIVATE = 1;
export const UNUSED = 0;

function merge(first: number, second: number): number {
  const low = Math.min(first, second);
  const high = Math.max(first, second);
  if (high <= NEAR_BOTH) return low | high;
  return low === 0 || low === (high === PAIRED_MEMBER ? NEAR_MEMBER : NEAR_PRIVATE) ? high : CLASH;
}

/** The states of the dynamic programme for IR. A pair pays when its second vertex is named. */
export function irredundanceRules(allows: PairFilter): StateRules {
  return {
    stateCount: 8,
    choose(v, state) {
      if (state >= PAIRED_MEMBER) return [[state, 0, state === PAIRED_MEMBER]];
      const choices: Choice[] = [[UNUSED, 0, false]];
      if (state === 0 && allows(v, v)) choices.push([OWN_PRIVATE, -1, true]);
      if (!(state & NEAR_PRIVATE)) choices.push([SINGLE_MEMBER, 0, true]);
      if (!(state & NEAR_MEMBER)) choices.push([SINGLE_PRIVATE, 0, false]);
      return choices;
    },
    link(v, state, neighbor, neighborState) {
      if (state === UNUSED) return [[state, neighborState, 0]];
      const isMember = state === PAIRED_MEMBER || state === SINGLE_MEMBER;
      const effect = state === OWN_PRIVATE ? NEAR_BOTH : isMember ? NEAR_MEMBER : NEAR_PRIVATE;
      const links: Link[] = [[state, merge(neighborState, effect), 0]];
      if (state >= SINGLE_MEMBER && (isMember ? allows(v, neighbor) : allows(neighbor, v))) {
        const [own, partner] = isMember ? [PAIRED_MEMBER, PAIRED_PRIVATE] : [PAIRED_PRIVATE, PAIRED_MEMBER];
        links.push([own, merge(neighborState, partner), -1]);
      }
      return links.filter(([, next]) => next !== CLASH);
    },
    accepts: (_, state) => state < SINGLE_MEMBER,
    merge: (_, first, second) => merge(first, second),
    penalty(_, state, insteadOf) {
      if (state >= PAIRED_MEMBER) return state === insteadOf ? 0 : Infinity;
      // A promised vertex does nothing for the rest. Any other is in at most one pair, which can be given up.
      return insteadOf >= PAIRED_MEMBER || (state & ~insteadOf) === 0 ? 0 : 1;
    },
  };
}
