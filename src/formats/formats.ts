import { dimacs } from './codecs/dimacs.js';
import { edgeList } from './codecs/edgeList.js';
import { graph6 } from './codecs/graph6.js';
import { pace } from './codecs/pace.js';
import { sparse6 } from './codecs/sparse6.js';
import type { Format } from './format.js';

export const formats = {
  GRAPH6: graph6,
  SPARSE6: sparse6,
  DIMACS: dimacs,
  PACE: pace,
  EDGE_LIST: edgeList,
} satisfies Record<string, Format>;

export type GraphFormat = keyof typeof formats;

export const formatNames = Object.keys(formats) as GraphFormat[];
