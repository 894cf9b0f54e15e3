import type { Graph } from '../../graph/graph.js';
import type { Board, Search } from '../board.js';
import { firstSolution } from '../firstSolution.js';
import { BipartiteDouble } from './bipartiteDouble.js';
import { type Branch, branchingRules } from './branchingRules.js';
import type { SubgraphTable } from './subgraphTable.js';

/** A subgraph of H whose branches are being tried. */
interface Frame {
  readonly size: number;
  readonly memberCount: number;
  readonly branches: readonly Branch[];
  /** The part of the whole search that each branch stands for, if branches are taken as equal. */
  readonly branchWeight: number;
  nextBranch: number;
  /** For a subgraph that will go into the table: its key, and the most members found in it so far. */
  readonly entry: { readonly key: string; members: readonly number[] } | undefined;
}

/** Finds a largest independent set of edges in the bipartite double. Each subgraph met counts as one node. */
export function* searchIndependentEdges(graph: Graph, board: Board, table?: SubgraphTable): Search {
  board.offer(firstSolution({ graph }));
  const h = new BipartiteDouble(graph);
  const members: number[] = [];
  const stack: Frame[] = [];
  let fractionDone = 0;

  function visit(weight: number): void {
    board.countNodes(1);
    const key = table?.keyOf(h);
    const solved = h.size === 0 ? [] : key && table?.get(key);
    if (solved) {
      if (members.length + solved.length > board.bestSize) board.offer([...members, ...solved]);
      reportToParent(solved);
      board.fractionDone = Math.min(1, (fractionDone += weight));
      return;
    }
    const branches = applyFirstRule(h);
    stack.push({
      size: h.size,
      memberCount: members.length,
      branches,
      branchWeight: weight / branches.length,
      nextBranch: 0,
      entry: key ? { key, members: [] } : undefined,
    });
  }

  function reportToParent(solved: readonly number[]): void {
    const parent = stack.at(-1);
    if (parent?.entry && members.length - parent.memberCount + solved.length > parent.entry.members.length) {
      parent.entry.members = [...members.slice(parent.memberCount), ...solved];
    }
  }

  visit(1);
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    h.restoreTo(frame.size);
    members.length = frame.memberCount;
    if (frame.nextBranch < frame.branches.length) {
      const { chosen, dropped } = frame.branches[frame.nextBranch++];
      for (const v of dropped) h.drop(v);
      for (const edge of chosen) members.push(h.choose(edge));
      visit(frame.branchWeight);
      yield;
      continue;
    }
    stack.pop();
    if (!frame.entry) continue;
    table?.set(frame.entry.key, frame.entry.members);
    reportToParent(frame.entry.members);
  }
  board.prove(board.bestSize);
}

function applyFirstRule(h: BipartiteDouble): Branch[] {
  for (const rule of branchingRules) {
    for (let index = 0; index < h.size; index++) {
      if (rule.appliesAt(h, h.vertices[index])) return rule.branches(h, h.vertices[index]);
    }
  }
  throw new Error('The eight rules cover every graph that has a vertex.');
}
