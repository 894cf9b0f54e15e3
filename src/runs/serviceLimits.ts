import { defaultInputLimits } from '../graph/inputLimits.js';

export const defaultServiceLimits = {
  ...defaultInputLimits,
  maxQueueLength: 10_000,
  maxTimeLimitSeconds: 7 * 24 * 3600,
  maxThreadMegabytes: 2048,
};

export type ServiceLimits = Readonly<typeof defaultServiceLimits>;
