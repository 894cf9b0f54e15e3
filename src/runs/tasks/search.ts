import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import type { Problem } from '../../problems/problems.js';
import type { Algorithm } from '../../solver/algorithms.js';
import { solve, type SolveResult } from '../../solver/solve.js';
import { type PackedGraph, unpackGraph, unpackNumbers } from '../../store/packing.js';
import type { TaskControl } from '../threads/protocol.js';
import { capacitiesFor } from './capacities.js';

/** All sets, going in and coming out, are in canonical numbering, so that isomorphic runs can share them. */
export interface SearchInput {
  readonly graph: PackedGraph;
  readonly capacities: Uint8Array | null;
  readonly canonicalOrder: Uint8Array;
  readonly problem: Problem;
  readonly algorithm: Algorithm;
  readonly subsetFraction?: number;
  readonly startingSets: readonly Int32Array[];
  readonly knownBound?: number;
  /** The threads of one run meet on a channel. Seat 0 leads. */
  readonly team?: { readonly channel: string; readonly seat: number };
}

export function search(input: SearchInput, control: TaskControl): SolveResult {
  const { graph: packed, capacities: source, canonicalOrder, team, ...options } = input;
  const labelled = unpackGraph({ ...packed, labels: null });
  const capacities = capacitiesFor(input.problem, labelled, source);
  const order = unpackNumbers(canonicalOrder);
  const channel = team && new BroadcastChannel(team.channel);
  try {
    return solve(inducedSubgraph(labelled.graph, order), {
      ...options,
      capacities: capacities && order.map((v) => capacities[v]),
      shouldStop: control.shouldStop,
      onProgress: control.report,
      ...(channel && {
        team: {
          seat: team.seat,
          send: (message: unknown) => channel.postMessage(message),
          receive: () => receiveMessageOnPort(channel as unknown as MessagePort)?.message,
        },
      }),
    });
  } finally {
    channel?.close();
  }
}
