import { type Graph, hasEdge } from '../../../graph/graph.js';
import type { Search } from '../../board.js';
import { BoundFilter } from './boundFilter.js';
import type { Decomposition } from './decomposition.js';
import { DominanceFilter } from './dominanceFilter.js';
import { Frontier } from './frontier.js';
import { KeyLayout } from './keyLayout.js';
import { WorkMeter } from '../workMeter.js';
import { RowRewriter } from './rowRewriter.js';
import type { StateRules } from './stateRules.js';
import { KEY, RowBuffer, type StateTable } from './stateTable.js';
import { TableJoiner } from './tableJoiner.js';
import { Traces } from './traces.js';

const WORK_PER_PAUSE = 20_000;
const WORK_PER_PASS = 40;
const ROWS_PER_BATCH = 2048;
/** Smaller tables are not worth the search for dominated rows. */
const MIN_FILTERED_ROWS = 12;
// That search costs far more than an elimination, so a large table waits until it has grown or aged.
const ALWAYS_FILTERED_ROWS = 500;
const MAX_UNFILTERED_GROWTH = 2.5;
const MAX_UNFILTERED_STEPS = 3;

export interface Table extends StateTable {
  /** Its length when dominated rows were last dropped, and the steps taken since. */
  readonly filteredLength: number;
  readonly unfilteredSteps: number;
}

/** The two steps of the dynamic programme, and the buffers that they share. Past the memory cap they return undefined. */
export class TableWorkshop {
  readonly stride: number;
  readonly traces: Traces;
  /** The memory of the tables that the caller holds. */
  waitingBytes = 0;
  private readonly frontier: Frontier;
  private readonly rewriter: RowRewriter;
  private readonly joiner: TableJoiner;
  private readonly dominance: DominanceFilter | undefined;
  private readonly bounds: BoundFilter | undefined;
  private readonly meter = new WorkMeter(WORK_PER_PAUSE);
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
    this.frontier = new Frontier(graph.vertexCount);
    this.rewriter = new RowRewriter(layout);
    this.joiner = new TableJoiner(layout, rules);
    this.dominance = rules.penalty && new DominanceFilter(layout, rules, this.frontier);
    this.bounds = rules.outlook && new BoundFilter(layout, this.frontier, rules.outlook);
    this.traces = new Traces(this.stride);
    this.current = new RowBuffer(this.stride);
    this.spare = new RowBuffer(this.stride);
  }

  /** The table to eliminate v from when none of its neighbours is eliminated yet. */
  blank(v: number): Table {
    return { inside: v, scope: [], rows: new Int32Array(this.stride), filteredLength: 0, unfilteredSteps: 0 };
  }

  *join(first: Table, second: Table): Search<Table | undefined> {
    const { joiner, bounds, meter, stride } = this;
    const [smaller, larger] = first.rows.length < second.rows.length ? [first, second] : [second, first];
    const filed = yield* this.undominated(smaller);
    const streamed =
      filed.rows.length > MIN_FILTERED_ROWS * stride ? yield* this.undominated(larger) : larger;
    const [filedExcess, streamedExcess] = [bounds?.excesses(filed), bounds?.excesses(streamed)];
    const shared = filed.scope.filter((v) => streamed.scope.includes(v));
    this.frontier.join(streamed.inside, filed.inside, shared);
    this.dominance?.noteChanges(shared);
    bounds?.absorb(streamed.inside, filed.inside);
    const room = bounds?.room(streamed.inside) ?? Infinity;

    joiner.prepare(filed, shared);
    for (let row = 0; row * stride < filed.rows.length; row++) {
      joiner.file(row * stride, filedExcess?.[row] ?? 0);
      meter.add(shared.length);
      if (!meter.isDue()) continue;
      if (this.isTooLarge()) return undefined;
      yield;
    }
    const merged = this.swapBuffers();
    for (let row = 0; row * stride < streamed.rows.length; row++) {
      meter.add(joiner.match(streamed.rows, row * stride, room - (streamedExcess?.[row] ?? 0), merged));
      merged.deduplicate();
      if (!meter.isDue()) continue;
      if (this.isTooLarge()) return undefined;
      yield;
    }
    return yield* this.finish(
      [...streamed.scope, ...filed.scope.filter((v) => !shared.includes(v))],
      streamed,
    );
  }

  *eliminate(v: number, table: Table): Search<Table | undefined> {
    const { rules, rewriter, meter, stride } = this;
    const scope = this.decomposition.scopes[v];
    const linked = scope.filter((u) => hasEdge(this.graph, v, u));
    this.frontier.eliminate(v, table.inside, table.scope, scope);
    this.dominance?.noteChanges(linked);
    this.bounds?.absorb(table.inside, v);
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
        meter.add(WORK_PER_PASS + (to - from) / stride);
        if (this.isTooLarge()) return undefined;
        if (meter.isDue()) yield;
      }
      ({ rows, end } = target);
      if (deduplicates) distinctEnd = end;
    }
    return yield* this.finish(scope, table);
  }

  /** Turns the current buffer, whose keys differ, into the table that follows `before`. */
  private *finish(scope: readonly number[], before: Table): Search<Table> {
    const { inside, filteredLength } = before;
    let rows: Int32Array = this.current.rows.subarray(0, this.current.end);
    if (this.bounds) rows = this.bounds.filter({ inside, scope, rows });
    let table: Table = { inside, scope, rows, filteredLength, unfilteredSteps: before.unfilteredSteps + 1 };
    const isDue =
      rows.length <= ALWAYS_FILTERED_ROWS * this.stride ||
      rows.length > MAX_UNFILTERED_GROWTH * filteredLength ||
      table.unfilteredSteps > MAX_UNFILTERED_STEPS;
    if (isDue) table = yield* this.undominated(table);
    if (table.rows === rows) table = { ...table, rows: rows.slice() };
    this.traces.tie(table.rows);
    this.meter.add(WORK_PER_PASS);
    return table;
  }

  private *undominated(table: Table): Search<Table> {
    if (!this.dominance || table.unfilteredSteps === 0) return table;
    if (table.rows.length < MIN_FILTERED_ROWS * this.stride) return table;
    const kept = this.swapBuffers();
    yield* this.dominance.filter(table, kept, this.meter);
    return { ...table, rows: kept.rows.slice(0, kept.end), filteredLength: kept.end, unfilteredSteps: 0 };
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
