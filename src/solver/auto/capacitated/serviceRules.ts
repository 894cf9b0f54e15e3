import { CLASH, type Choice, type Link, type StateRules } from '../decomposition/stateRules.js';
import { isLimited, type Network } from './network.js';

const { max } = Math;
const BLANK = 0;
const SERVED = 1;
/** MEMBER + k: the vertex is, or must become, a member, and k of its capacity is used. */
const MEMBER = 2;

/** The largest load that has to be counted. A vertex with room for all its clients needs no count. */
export function largestCountedLoad(network: Network): number {
  return network.capacity.reduce(
    (most, capacity, v) => (isLimited(network, v) ? max(most, capacity) : most),
    0,
  );
}

/** The states of the dynamic programme. After choosing, BLANK means that a vertex still waits for a server. */
export function serviceRules(network: Network): StateRules {
  const { forced, needy, capacity } = network;
  const load = (state: number): number => max(0, state - MEMBER);
  const withLoad = (v: number, total: number): number => {
    if (!isLimited(network, v)) return MEMBER;
    return total <= capacity[v] ? MEMBER + total : CLASH;
  };

  return {
    stateCount: MEMBER + largestCountedLoad(network) + 1,
    choose(v, state): Choice[] {
      const join: Choice = [MEMBER + load(state), 1, true];
      if (forced[v] || state >= MEMBER) return [join];
      const stayOut: Choice = [needy[v] ? state : SERVED, 0, false];
      return needy[v] || capacity[v] > 0 ? [stayOut, join] : [stayOut];
    },
    link(v, state, neighbor, neighborState): Link[] {
      const unused: Link = [state, neighborState, 0];
      if (state === BLANK && capacity[neighbor] > 0) {
        const busier = withLoad(neighbor, load(neighborState) + 1);
        if (busier !== CLASH) return [unused, [SERVED, busier, 0]];
      } else if (state >= MEMBER && capacity[v] > 0 && needy[neighbor] && neighborState === BLANK) {
        const busier = withLoad(v, load(state) + 1);
        if (busier === state) return [[state, SERVED, 0]];
        if (busier !== CLASH) return [unused, [busier, SERVED, 0]];
      }
      return [unused];
    },
    accepts: (_, state) => state !== BLANK,
    merge: (v, first, second) =>
      max(first, second) < MEMBER ? SERVED : withLoad(v, load(first) + load(second)),
    // Every mending makes members: of v, or of the clients for which v no longer has room.
    penalty(v, state, insteadOf) {
      if (state < MEMBER) return state === BLANK && insteadOf === SERVED ? 1 : 0;
      const mustJoin = insteadOf < MEMBER && !forced[v] ? 1 : 0;
      return max(mustJoin, load(state) - load(insteadOf));
    },
  };
}
