import { defaultServiceLimits } from '../../runs/serviceLimits.js';

/** Each is a setting: maxPageSize is --max-page-size and DOMCHAIN_MAX_PAGE_SIZE. */
export const defaultLimits = {
  ...defaultServiceLimits,
  maxWaitSeconds: 24 * 3600,
  maxBodyBytes: 100 * 2 ** 20,
  maxPageSize: 1000,
  maxConditions: 32,
  maxQueryTokens: 1_000_000,
  maxQueryFields: 1000,
  maxQueryDepth: 15,
  maxQueryCost: 200_000,
  maxResponseItems: 20_000_000,
  maxSubscriptions: 1000,
};

export type Limits = Readonly<typeof defaultLimits>;
