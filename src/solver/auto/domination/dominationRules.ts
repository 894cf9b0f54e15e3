import { degree, hasEdge, neighbors } from '../../../graph/graph.js';
import type { Instance } from '../../../problems/problem.js';
import type { Progress } from '../decomposition/frontier.js';
import { type Choice, CLASH, type Link, type StateRules } from '../decomposition/stateRules.js';
import { BARRED, SETTLED } from './cover.js';

const BLANK = 0;
/** Next to a member inside. Not recorded for a vertex to which that makes no difference. */
export const DOMINATED = 1;
/** It must be a member, since a vertex inside relies on it. It is paid for when it is eliminated. */
export const MEMBER = 2;

/** No penalty that would take a look at all the neighbours is worked out above this degree. */
const MAX_STUDIED_DEGREE = 64;

/** The states of domination and of independent domination, for the dynamic programme. */
export function dominationRules({ graph, marks }: Instance, independent: boolean): StateRules {
  const isCandidate = (v: number): boolean => !marks || !(marks[v] & BARRED);
  const isDemand = (v: number): boolean => !marks || !(marks[v] & SETTLED);

  function choose(v: number, state: number): Choice[] {
    const joins: Choice = [MEMBER, 1, true];
    if (state === MEMBER) return [joins];
    const stays: Choice = [isDemand(v) ? state : DOMINATED, 0, false];
    return isCandidate(v) && !(independent && state === DOMINATED) ? [joins, stays] : [stays];
  }

  function link(_: number, state: number, neighbor: number, neighborState: number): Link[] {
    if (state === MEMBER) {
      if (neighborState === MEMBER) return independent ? [] : [[MEMBER, MEMBER, 0]];
      return [[MEMBER, independent || isDemand(neighbor) ? DOMINATED : BLANK, 0]];
    }
    if (neighborState === MEMBER) return [[DOMINATED, MEMBER, 0]];
    const mayRely = state === BLANK && isCandidate(neighbor) && !(independent && neighborState === DOMINATED);
    const unchanged: Link = [state, neighborState, 0];
    return mayRely ? [unchanged, [DOMINATED, MEMBER, 0]] : [unchanged];
  }

  function neighborsLeft(v: number, progress: Progress): number[] {
    return [...neighbors(graph, v)].filter((u) => !progress.isEliminated(u));
  }

  /** If nothing else dominates v, then v joins, or else a neighbour where conflicts cannot forbid that. */
  function costOfDominating(v: number, progress: Progress): number {
    if (isCandidate(v)) return 1;
    if (independent || degree(graph, v) > MAX_STUDIED_DEGREE) return Infinity;
    return neighborsLeft(v, progress).some(isCandidate) ? 1 : Infinity;
  }

  /**
   * If v has to leave an independent set, the neighbours that this leaves undominated join in its place, at
   * most one from each clique. No other table may have relied on v.
   */
  function costOfLeaving(v: number, progress: Progress): number {
    if (progress.isShared(v) || degree(graph, v) > MAX_STUDIED_DEGREE) return Infinity;
    const cliques: number[][] = [];
    for (const u of neighborsLeft(v, progress).filter(isDemand)) {
      if (!isCandidate(u)) return Infinity;
      const clique = cliques.find((members) => members.every((member) => hasEdge(graph, u, member)));
      if (clique) clique.push(u);
      else cliques.push([u]);
    }
    return Math.max(0, cliques.length - 1);
  }

  function penalty(v: number, state: number, insteadOf: number, progress: Progress): number {
    if (state === BLANK) return insteadOf === DOMINATED && isDemand(v) ? costOfDominating(v, progress) : 0;
    if (state === MEMBER) return independent ? Infinity : 1;
    return independent && isCandidate(v) ? costOfLeaving(v, progress) : 0;
  }

  return {
    stateCount: 3,
    choose,
    link,
    accepts: (_, state) => state !== BLANK,
    merge: (_, first, second) => (first === second ? first : independent ? CLASH : MEMBER),
    penalty,
    mendsLocally: true,
  };
}
