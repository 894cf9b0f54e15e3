const FIRST_ROUND_SECONDS = 0.1;
const GROWTH = 10;

/**
 * The time that each problem gets in a round. A graph that needs more goes to the back of the queue, so
 * easy graphs overtake hard ones. The last round has the whole limit, and the others add little to that.
 */
export function roundSeconds(round: number, timeLimitSeconds: number): number {
  const seconds = FIRST_ROUND_SECONDS * GROWTH ** round;
  return 2 * seconds >= timeLimitSeconds ? timeLimitSeconds : seconds;
}
