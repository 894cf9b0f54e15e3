import type { Graph } from '../../../graph/graph.js';
import type { Board, Search } from '../../board.js';
import type { Decomposition } from './decomposition.js';
import type { StateRules } from './stateRules.js';
import { COST, TRACE } from './stateTable.js';
import { subtreeOrder } from './subtreeOrder.js';
import { type Table, TableWorkshop } from './tableWorkshop.js';

/** With an outlook, 'infeasible' means that nothing is at or under its ceiling. */
export type ProgrammeResult =
  | { readonly status: 'solved'; readonly cost: number; readonly members: number[] }
  | { readonly status: 'infeasible' | 'tooLarge' };

/** A buffer that grows is held twice for a moment, so the peak is about half as much again. */
const MAX_BYTES = 280 * 2 ** 20;

/** Finds the cheapest solution under `rules`. The board only counts the rows, as nodes. */
export function* dynamicProgramme(
  graph: Graph,
  decomposition: Decomposition,
  rules: StateRules,
  board: Pick<Board, 'countNodes'>,
  maxBytes = MAX_BYTES,
): Search<ProgrammeResult> {
  const workshop = new TableWorkshop(graph, decomposition, rules, maxBytes);
  const { traces } = workshop;
  // The table of each eliminated vertex whose parent is still there.
  const waiting = new Map<number, Table>();
  // Finished tables sharpen an outlook. Without one, the large tables do better while they share no vertices.
  for (const v of subtreeOrder(decomposition, rules.outlook ? 'lightest' : 'heaviest')) {
    const children = decomposition.children[v];
    const parts = children.map((child) => waiting.get(child)!);
    parts.sort((a, b) => a.rows.length - b.rows.length);
    let table: Table | undefined = parts[0] ?? workshop.blank(v);
    for (let next = 1; table?.rows.length && next < parts.length; next++)
      table = yield* workshop.join(table, parts[next]);
    if (table?.rows.length) table = yield* workshop.eliminate(v, table);
    if (!table) return { status: 'tooLarge' };
    if (table.rows.length === 0) return { status: 'infeasible' };

    board.countNodes(table.rows.length / workshop.stride);
    for (const child of children) waiting.delete(child);
    waiting.set(v, table);
    workshop.waitingBytes += parts.reduce((net, part) => net - part.rows.byteLength, table.rows.byteLength);
    if (traces.needsCollecting) traces.collect([...waiting.values()].map(({ rows }) => rows));
  }
  // What is left is one row for each component.
  const roots = [...waiting.values()];
  return {
    status: 'solved',
    cost: roots.reduce((sum, { rows }) => sum + rows[COST], 0),
    members: roots.flatMap(({ rows }) => traces.members(rows[TRACE])),
  };
}
