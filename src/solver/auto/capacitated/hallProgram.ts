import type { CoveringProgram, Row } from '../linear/coveringProgram.js';
import { FractionalFlow } from './fractionalFlow.js';
import { inferiors } from './inferiors.js';
import type { Network } from './network.js';

const { min } = Math;

/**
 * The problem on the candidates alone, with no variable for the assignment. By Hall's theorem, members can
 * serve everyone exactly when, for each set of needy vertices, what each could do for that set adds up to
 * its size. The rows of single vertices and of the whole are listed. A flow finds the others when they fail.
 */
export function hallProgram(network: Network, likelySets: readonly number[][] = []): CoveringProgram {
  const { vertexCount, candidates, forced, forcedVertices, needyVertices, capacity, servers } = network;
  const columnOf = new Int32Array(vertexCount);
  candidates.forEach((v, column) => (columnOf[v] = column));
  const clientsInSet = new Int32Array(vertexCount);
  const isInSet = new Uint8Array(vertexCount);

  function hallRow(set: Iterable<number>): Row {
    const helpers: number[] = [];
    let demand = 0;
    for (const v of set) {
      demand++;
      if (clientsInSet[v] === 0) helpers.push(v);
      isInSet[v] = 1;
      for (let at = servers.offsets[v]; at < servers.offsets[v + 1]; at++) {
        const server = servers.items[at];
        if (clientsInSet[server]++ === 0 && !isInSet[server]) helpers.push(server);
      }
    }
    const columns: number[] = [];
    const coefficients: number[] = [];
    for (const v of helpers) {
      const served = isInSet[v] + min(capacity[v], clientsInSet[v]);
      isInSet[v] = clientsInSet[v] = 0;
      if (forced[v]) demand -= served;
      else {
        columns.push(columnOf[v]);
        coefficients.push(served);
      }
    }
    for (let i = 0; i < columns.length && demand > 0; i++) coefficients[i] = min(coefficients[i], demand);
    return { columns, coefficients, demand };
  }

  const worse = inferiors(network);
  const flow = new FractionalFlow(network);
  const extent = Float64Array.from(forced);
  return {
    columnCount: candidates.length,
    rows: [...needyVertices.map((v) => hallRow([v])), hallRow(needyVertices)].filter((row) => row.demand > 0),
    firstCuts: likelySets.map(hallRow).filter((row) => row.demand > 0),
    separate(point) {
      for (let column = 0; column < point.length; column++) extent[candidates[column]] = point[column];
      return flow.starvedSets(extent).map(hallRow);
    },
    inferiors: candidates.map((v) => worse[v].map((other) => columnOf[other])),
    offset: forcedVertices.length,
    members: (columns) => [...forcedVertices, ...columns.map((column) => candidates[column])],
  };
}
