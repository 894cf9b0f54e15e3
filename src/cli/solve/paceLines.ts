import { tell } from '../terminal.js';
import type { Answer } from './answer.js';
import { describeBounds, describeOutcome } from './wording.js';

/** The set's size, then a member a line. Whatever else must be said goes to standard error. */
export function paceLines({ run, labels, solution }: Answer): string[] {
  if (!solution?.optimal) tell(`${describeBounds(run)}. ${describeOutcome(run)}`);
  if (!solution) return [];
  const isNumbered = labels.every((label) => /^\d+$/.test(label));
  if (!isNumbered) {
    tell('warning: The labels are not numbers, so vertices are counted from 1, as "convert --to pace" does.');
  }
  const members = isNumbered ? solution.vertices : Array.from(solution.members, (v) => String(v + 1));
  return [String(members.length), ...members];
}
