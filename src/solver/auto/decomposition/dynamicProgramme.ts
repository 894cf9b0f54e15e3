import { type Graph, hasEdge } from '../../../graph/graph.js';
import type { Board, Search } from '../../board.js';
import type { Decomposition } from './decomposition.js';
import { DominanceFilter } from './dominanceFilter.js';
import { heavyFirstOrder } from './heavyFirstOrder.js';
import { KeyLayout } from './keyLayout.js';
import { Pace } from './pace.js';
import { RowRewriter } from './rowRewriter.js';
import type { StateRules } from './stateRules.js';
import { COST, KEY, RowBuffer, type StateTable, TRACE } from './stateTable.js';
import { TableJoiner } from './tableJoiner.js';
import { Traces } from './traces.js';

export type ProgrammeResult =
  | { readonly status: 'solved'; readonly cost: number; readonly members: number[] }
  | { readonly status: 'infeasible' | 'tooLarge' };

/** A buffer that grows is held twice for a moment, so the peak is about half as much again. */
const MAX_BYTES = 280 * 2 ** 20;
const WORK_PER_PAUSE = 20_000;
const WORK_PER_PASS = 40;
const ROWS_PER_BATCH = 2048;
/** Smaller tables are not worth the search for dominated rows. */
const MIN_FILTERED_ROWS = 12;
// That search costs far more than an elimination, so a large table waits until it has grown or aged.
const ALWAYS_FILTERED_ROWS = 500;
const MAX_UNFILTERED_GROWTH = 2.5;
const MAX_UNFILTERED_STEPS = 3;

interface Table extends StateTable {
  /** Its length when dominated rows were last dropped, and the steps taken since. */
  readonly filteredLength: number;
  readonly unfilteredSteps: number;
}

/** Finds the cheapest solution under `rules`. The board only counts the rows, as nodes. */
export function dynamicProgramme(
  graph: Graph,
  decomposition: Decomposition,
  rules: StateRules,
  board: Pick<Board, 'countNodes'>,
  maxBytes = MAX_BYTES,
): Search<ProgrammeResult> {
  return new Programme(graph, decomposition, rules, maxBytes).run(board);
}

class Programme {
  private readonly stride: number;
  private readonly rewriter: RowRewriter;
  private readonly joiner: TableJoiner;
  private readonly dominance: DominanceFilter | undefined;
  private readonly traces: Traces;
  private readonly pace = new Pace(WORK_PER_PAUSE);
  /** The table of each eliminated vertex whose parent is still there. */
  private readonly waiting = new Map<number, Table>();
  private waitingBytes = 0;
  /** How many tables have each vertex in their scope. */
  private readonly tableCounts: Int32Array;
  private current: RowBuffer;
  private spare: RowBuffer;

  constructor(
    private readonly graph: Graph,
    private readonly decomposition: Decomposition,
    private readonly rules: StateRules,
    private readonly maxBytes: number,
  ) {
    const layout = new KeyLayout(decomposition, rules.stateCount);
    this.stride = KEY + layout.words;
    this.rewriter = new RowRewriter(layout);
    this.joiner = new TableJoiner(layout, rules);
    this.tableCounts = new Int32Array(graph.vertexCount);
    const isStrict = (v: number): boolean => !rules.mendsLocally && this.tableCounts[v] > 1;
    this.dominance = rules.penalty && new DominanceFilter(layout, rules, isStrict);
    this.traces = new Traces(this.stride);
    this.current = new RowBuffer(this.stride);
    this.spare = new RowBuffer(this.stride);
  }

  *run(board: Pick<Board, 'countNodes'>): Search<ProgrammeResult> {
    const { waiting, decomposition, traces } = this;
    const blank: Table = {
      scope: [],
      rows: new Int32Array(this.stride),
      filteredLength: 0,
      unfilteredSteps: 0,
    };
    for (const v of heavyFirstOrder(decomposition)) {
      const children = decomposition.children[v];
      const parts = children.map((child) => waiting.get(child)!);
      parts.sort((a, b) => a.rows.length - b.rows.length);
      let table: Table | undefined = parts[0] ?? blank;
      for (let next = 1; table && next < parts.length; next++) table = yield* this.join(table, parts[next]);
      table &&= yield* this.eliminate(v, table);
      if (!table) return { status: 'tooLarge' };
      if (table.rows.length === 0) return { status: 'infeasible' };

      board.countNodes(table.rows.length / this.stride);
      for (const child of children) waiting.delete(child);
      waiting.set(v, table);
      this.waitingBytes += parts.reduce((net, part) => net - part.rows.byteLength, table.rows.byteLength);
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

  private *join(first: Table, second: Table): Search<Table | undefined> {
    const { joiner, pace, stride } = this;
    const [smaller, larger] = first.rows.length < second.rows.length ? [first, second] : [second, first];
    const filed = yield* this.filtered(smaller);
    const streamed = filed.rows.length > MIN_FILTERED_ROWS * stride ? yield* this.filtered(larger) : larger;
    const shared = filed.scope.filter((v) => streamed.scope.includes(v));
    for (const v of shared) this.tableCounts[v]--;
    joiner.prepare(filed, shared);
    for (let row = 0; row < filed.rows.length; row += stride) {
      joiner.file(row);
      pace.add(shared.length);
      if (!pace.isDue()) continue;
      if (this.isTooLarge()) return undefined;
      yield;
    }
    const current = this.swapBuffers();
    for (let row = 0; row < streamed.rows.length; row += stride) {
      pace.add(joiner.match(streamed.rows, row, current));
      current.deduplicate();
      if (!pace.isDue()) continue;
      if (this.isTooLarge()) return undefined;
      yield;
    }
    return yield* this.finish(
      [...streamed.scope, ...filed.scope.filter((v) => !shared.includes(v))],
      streamed,
    );
  }

  private *eliminate(v: number, table: Table): Search<Table | undefined> {
    const { rules, rewriter, pace, stride } = this;
    const scope = this.decomposition.scopes[v];
    const linked = scope.filter((u) => hasEdge(this.graph, v, u));
    for (const u of table.scope) this.tableCounts[u]--;
    for (const u of scope) this.tableCounts[u]++;
    let { rows } = table;
    let end = rows.length;
    let distinctEnd = end;
    // One pass chooses, one links each edge, and the last blanks the slot of v.
    for (let pass = -1; pass <= linked.length; pass++) {
      const isLast = pass === linked.length;
      if (pass < 0) {
        rewriter.setRule(v, v, (state) =>
          rules.choose(v, state).map(([next, cost, isMember]) => [next, state, cost, isMember ? ~v : 0]),
        );
      } else if (isLast) {
        rewriter.setRule(v, v, (state) => (rules.accepts(v, state) ? [[0, state, 0]] : []));
      } else {
        rewriter.setRule(v, linked[pass], (state, other) => rules.link(v, state, linked[pass], other));
      }
      // Hashing costs more than a pass, so it waits until there are enough repeats to be worth it.
      const deduplicates = isLast || end > 3 * distinctEnd;
      const target = this.swapBuffers();
      for (let from = 0; from < end; from += ROWS_PER_BATCH * stride) {
        const to = Math.min(end, from + ROWS_PER_BATCH * stride);
        rewriter.rewrite(rows, from, to, target);
        if (deduplicates) target.deduplicate();
        pace.add(WORK_PER_PASS + (to - from) / stride);
        if (this.isTooLarge()) return undefined;
        if (pace.isDue()) yield;
      }
      ({ rows, end } = target);
      if (deduplicates) distinctEnd = end;
    }
    return yield* this.finish(scope, table);
  }

  /** Turns the current buffer, whose keys differ, into a table. */
  private *finish(scope: readonly number[], { filteredLength, unfilteredSteps }: Table): Search<Table> {
    const rows = this.current.rows.subarray(0, this.current.end);
    let table: Table = { scope, rows, filteredLength, unfilteredSteps: unfilteredSteps + 1 };
    const isDue =
      rows.length <= ALWAYS_FILTERED_ROWS * this.stride ||
      rows.length > MAX_UNFILTERED_GROWTH * filteredLength ||
      unfilteredSteps >= MAX_UNFILTERED_STEPS;
    if (isDue) table = yield* this.filtered(table);
    if (table.rows === rows) table = { ...table, rows: rows.slice() };
    this.traces.tie(table.rows);
    this.pace.add(WORK_PER_PASS);
    return table;
  }

  private *filtered(table: Table): Search<Table> {
    const { dominance, stride } = this;
    if (!dominance || table.unfilteredSteps === 0 || table.rows.length < MIN_FILTERED_ROWS * stride)
      return table;
    const kept = this.swapBuffers();
    yield* dominance.filter(table, kept, this.pace);
    return {
      scope: table.scope,
      rows: kept.rows.slice(0, kept.end),
      filteredLength: kept.end,
      unfilteredSteps: 0,
    };
  }

  /** Returns an empty buffer, which is now the current one. The rows of the last stay readable. */
  private swapBuffers(): RowBuffer {
    [this.current, this.spare] = [this.spare, this.current];
    this.current.clear();
    return this.current;
  }

  private isTooLarge(): boolean {
    const buffers = this.current.bytes + this.spare.bytes + this.joiner.bytes + (this.dominance?.bytes ?? 0);
    return buffers + this.waitingBytes + this.traces.bytes > this.maxBytes;
  }
}
