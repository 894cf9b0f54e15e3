import { edgeCount } from '../../../graph/graph.js';
import type { Engine } from '../engine.js';
import { branchAndCut, MAX_COLUMNS } from '../linear/branchAndCut.js';
import { climbPrices, FIRST_CLIMB, SECOND_CLIMB } from './climbPrices.js';
import { hallProgram } from './hallProgram.js';
import { isClustered } from './isClustered.js';
import { Lagrangian } from './lagrangian.js';
import { networkOf } from './network.js';
import { priceLevels } from './priceLevels.js';

const MAX_EDGES = 30_000;

/** Its nodes cost more than the Lagrangian ones. Its cuts repay that where the graph has local structure. */
export const cuttingPlanes: Engine = {
  name: 'branch and cut',
  share(instance) {
    const { graph } = instance;
    if (networkOf(instance).candidates.length > MAX_COLUMNS || edgeCount(graph) > MAX_EDGES) return 0;
    if (isClustered(graph)) return 4;
    return edgeCount(graph) < 2.5 * graph.vertexCount ? 1.5 : 0.5;
  },
  divisible: true,
  *search(instance, board) {
    const network = networkOf(instance);
    const lagrangian = new Lagrangian(network);
    yield* climbPrices(lagrangian, FIRST_CLIMB, board);
    yield* climbPrices(lagrangian, SECOND_CLIMB, board);
    yield* branchAndCut(hallProgram(network, priceLevels(network, lagrangian)), board);
  },
};
