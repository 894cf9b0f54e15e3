import { randomUUID } from 'node:crypto';
import { enforceLimit } from '../graph/inputLimits.js';
import { badInput } from '../graph/userError.js';
import type { Problem } from '../problems/problems.js';
import { type Algorithm, checkAlgorithm } from '../solver/algorithms.js';
import { ensureForm } from '../store/forms.js';
import { type GraphContent, insertGraph, type WholeGraph } from '../store/graphs.js';
import { insertRun, type RunRecord } from '../store/runs.js';
import { countRuns } from '../store/searchRuns.js';
import { answeredBy, answeringQuestion, findHit } from './cache.js';
import { RUN_LANE } from './computation/runJobs.js';
import { takeGraph, withForm } from './createGraph.js';
import { poseProblem } from './poseProblem.js';
import type { Service } from './service.js';
import type { ServiceLimits } from './serviceLimits.js';
import type { CapacitiesInput } from './tasks/capacities.js';
import type { GraphInput } from './tasks/ingest.js';
import { jobTopic } from './watchedRuns.js';

export interface RunRequest {
  readonly graph: { readonly stored: GraphContent } | { readonly input: GraphInput };
  readonly problem: Problem;
  readonly algorithm: Algorithm;
  readonly capacities?: CapacitiesInput | null;
  readonly subsetFraction?: number | null;
  readonly timeLimitSeconds: number;
  readonly useCache: boolean;
}

export interface Submission {
  readonly run: RunRecord;
  /** The graph that was stored with the run, if one was. */
  readonly newGraph?: WholeGraph;
}

/** Stores a run: completed if the cache has its answer, and otherwise queued. Bad input stores nothing. */
export async function submitRun(service: Service, request: RunRequest): Promise<Submission> {
  const { db, limits } = service;
  const { problem, algorithm, capacities, timeLimitSeconds, useCache } = request;
  const subsetFraction = checkAlgorithm(problem, algorithm, request.subsetFraction ?? undefined) ?? null;
  checkTimeLimit(timeLimitSeconds, limits);
  const source =
    'stored' in request.graph ? request.graph.stored : await takeGraph(service, request.graph.input);
  const posed = await poseProblem(service, {
    graph: 'row' in source ? source.row : source,
    problem,
    capacities,
  });

  const graph = 'row' in source ? await withForm(service, source) : source;
  const formId = posed.form ? await ensureForm(db, posed.form.hash) : graph.formId;
  const key = { formId, question: posed.question, algorithm, subsetFraction };
  const hit = useCache ? await findHit(service, key) : undefined;
  const shared = useCache && !service.ownJobsOnly;
  const createdAt = new Date();
  const state = hit
    ? { ...answeredBy(hit, key, (posed.form ?? graph).canonicalOrder), startedAt: createdAt }
    : {
        status: 'QUEUED',
        jobKey: shared ? `${formId}/${answeringQuestion(key)}` : randomUUID(),
        canonicalOrder: posed.form?.canonicalOrder,
      };

  const { run, newGraph } = await db.$transaction(async (transaction) => {
    if (!hit) {
      const [queued] = await countRuns(transaction, [{ status: 'QUEUED' }]);
      enforceLimit(limits, 'maxQueueLength', 'The length of the queue with this run', queued + 1);
    }
    const newGraph = 'id' in graph ? undefined : await insertGraph(transaction, graph);
    const graphId = 'id' in graph ? graph.id : newGraph!.id;
    const asked = { graphId, problem, timeLimitSeconds, useCache, capacities: posed.capacities, createdAt };
    return { run: await insertRun(transaction, { ...asked, ...key, ...state }), newGraph };
  });
  if (run.jobKey !== null) await enqueue(service, run.jobKey);
  return { run, newGraph };
}

export function checkTimeLimit(seconds: number, limits: ServiceLimits): void {
  if (!(seconds > 0)) throw badInput(`timeLimitSeconds must be above 0, but is ${seconds}.`);
  enforceLimit(limits, 'maxTimeLimitSeconds', 'timeLimitSeconds', seconds);
}

async function enqueue({ queue, channel, log }: Service, jobKey: string): Promise<void> {
  // The run is stored, so it is acknowledged even if this fails: the service restores missing jobs.
  await queue
    .add(RUN_LANE, jobKey)
    .catch((error: unknown) => log.error({ err: error }, 'A run is not queued yet'));
  channel.publish(jobTopic(jobKey));
}
