import type { Bytes } from '../store/database.js';
import { packNumbers, unpackNumbers } from '../store/packing.js';
import { algorithmQuestion } from '../store/question.js';
import { type ResultRecord, findResults, mergeResults } from '../store/results.js';
import type { RunRecord } from '../store/runs.js';
import { type Algorithm, algorithms } from '../solver/algorithms.js';
import type { SolveProgress } from '../solver/solve.js';
import type { Service } from './service.js';

// The cache's rules: what answers a run, and what a run leaves for others.

export type CacheKey = Pick<RunRecord, 'formId' | 'question' | 'algorithm' | 'subsetFraction'>;

/** The question whose result is this run's answer. A named algorithm's user wants that algorithm's own. */
export function answeringQuestion({ question, algorithm, subsetFraction }: CacheKey): string {
  return algorithm === 'AUTO' ? question : algorithmQuestion(question, algorithm, subsetFraction);
}

export async function findHit({ db }: Service, key: CacheKey): Promise<ResultRecord | undefined> {
  const [result] = await findResults(db, [key.formId], [answeringQuestion(key)]);
  // Only completed runs are stored under a named algorithm's question.
  return result && (key.algorithm !== 'AUTO' || result.lowerBound === result.upperBound) ? result : undefined;
}

/** The columns of a run that the cache has answered. */
export function answeredBy(hit: ResultRecord, key: CacheKey, canonicalOrder: Uint8Array): Answer {
  const { approximationRatio } = algorithms[key.algorithm as Algorithm];
  return {
    status: 'COMPLETED',
    cacheHit: true,
    members: fromCanonical(unpackNumbers(hit.members), canonicalOrder),
    lowerBound: hit.lowerBound,
    upperBound: hit.upperBound,
    approximationRatio: approximationRatio?.(key.subsetFraction!) ?? null,
    nodes: hit.nodes ?? 0,
    fractionDone: 1,
    finishedAt: new Date(),
  };
}

type Answer = Pick<
  RunRecord,
  | 'status'
  | 'cacheHit'
  | 'members'
  | 'lowerBound'
  | 'upperBound'
  | 'approximationRatio'
  | 'nodes'
  | 'fractionDone'
  | 'finishedAt'
>;

/** `whole` says that the algorithm ran from its start to its end, so that its answer and count are its own. */
export async function remember(
  { db }: Service,
  key: CacheKey,
  progress: SolveProgress | undefined,
  whole: boolean,
): Promise<void> {
  if (!progress?.members) return;
  const { members, lowerBound, upperBound, nodes } = progress;
  const { formId, question } = key;
  const best = {
    formId,
    question,
    size: members.length,
    lowerBound,
    upperBound,
    nodes: null,
    members: packNumbers(members),
  };
  const own = whole && key.algorithm !== 'AUTO' ? [{ ...best, question: answeringQuestion(key), nodes }] : [];
  await mergeResults(db, [best, ...own]);
}

/** Translates a set from canonical numbering to a graph's own, and packs it. */
export function fromCanonical(members: Int32Array, canonicalOrder: Uint8Array): Bytes {
  const order = unpackNumbers(canonicalOrder);
  return packNumbers(members.map((position) => order[position]).sort());
}

export function toCanonical(members: Uint8Array, canonicalOrder: Uint8Array): Int32Array {
  const order = unpackNumbers(canonicalOrder);
  const position = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) position[order[at]] = at;
  return unpackNumbers(members).map((v) => position[v]);
}
