import { defaultInputLimits } from '../graph/inputLimits.js';

export const defaultServiceLimits = {
  ...defaultInputLimits,
  maxQueueLength: 10_000,
  maxSweepPartGraphs: 1_000_000,
  maxSweepPartVertices: 50_000_000,
  maxSweepBacklog: 50_000_000,
  maxQueuedBatches: 128,
  maxTimeLimitSeconds: 7 * 24 * 3600,
  maxChoreSeconds: 300,
  maxThreadMegabytes: 2048,
};

export type ServiceLimits = Readonly<typeof defaultServiceLimits>;
