import type { Graph } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';
import type { Board, Search } from '../../board.js';
import { Rebuilder } from './rebuilder.js';

const WORK_PER_TURN = 100_000;
const PATIENT_MOVES_PER_VERTEX = 100;
/** In as many moves as there are vertices, about so many may make the set larger. */
const CLIMBS_PER_SWEEP = 0.3;

/** Improves the board's best set. Once it stalls, its turns shrink and leave the time to the provers. */
export function* localSearch(graph: Graph, board: Board): Search {
  const random = new Random(1);
  const patience = PATIENT_MOVES_PER_VERTEX * graph.vertexCount;
  const climbChance = CLIMBS_PER_SWEEP / graph.vertexCount;
  // Starts again whenever another engine has found a better set.
  for (;;) {
    const rebuilder = new Rebuilder(graph, board.best!, random);
    const { set } = rebuilder;
    for (let ownBest = set.size, idleMoves = 0; ownBest === board.bestSize; yield) {
      const pauseAt = set.work + WORK_PER_TURN / (1 + idleMoves / patience) ** 2;
      do {
        const climbs = set.size >= ownBest && random.fraction() < climbChance;
        rebuilder.move(climbs ? set.size + 1 : set.size);
        idleMoves++;
      } while (set.work < pauseAt);
      if (set.size >= ownBest) continue;
      board.offer(set.members());
      ownBest = set.size;
      idleMoves = 0;
    }
  }
}
