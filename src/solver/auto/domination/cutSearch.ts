import type { Board, Search } from '../../board.js';
import { branchAndCut } from '../linear/branchAndCut.js';
import { type Cover, listOf } from './cover.js';

/** It is slow to start, so it first leaves its turns to the engines that prove easy instances at once. */
const WAITING_TURNS = 1000;

/** Branch and cut on a cover without conflicts. Its nodes are slow, but on geometric graphs cuts close most of the gap. */
export function* cutSearch({ vertexCount, candidates, demands, candidatesOf }: Cover, board: Board): Search {
  for (let turn = 0; turn < WAITING_TURNS; turn++) yield;
  const columnOf = new Int32Array(vertexCount);
  candidates.forEach((v, column) => (columnOf[v] = column));
  const rows = Array.from(demands, (demand) => {
    const columns = Array.from(listOf(candidatesOf, demand), (v) => columnOf[v]);
    return { columns, coefficients: columns.map(() => 1), demand: 1 };
  });
  const members = (columns: number[]): number[] => columns.map((column) => candidates[column]);
  yield* branchAndCut({ columnCount: candidates.length, rows, offset: 0, members }, board);
}
