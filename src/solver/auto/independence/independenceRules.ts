import type { StateRules } from '../decomposition/stateRules.js';

const FREE = 0;
const NEAR_MEMBER = 1;
/** Only while a vertex is being eliminated. */
const MEMBER = 1;

/** The states of the dynamic programme for alpha. */
export const independenceRules: StateRules = {
  stateCount: 2,
  choose: (_, state) =>
    state === FREE
      ? [
          [FREE, 0, false],
          [MEMBER, -1, true],
        ]
      : [[FREE, 0, false]],
  link: (_, state, __, neighborState) => [[state, state === MEMBER ? NEAR_MEMBER : neighborState, 0]],
  accepts: () => true,
  merge: () => NEAR_MEMBER,
  // A vertex that is no longer free leaves the set.
  penalty: (_, state, insteadOf) => (state > insteadOf ? 1 : 0),
};
