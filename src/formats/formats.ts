import { adjacencyMatrix } from './codecs/adjacencyMatrix.js';
import { dimacs } from './codecs/dimacs.js';
import { dot } from './codecs/dot.js';
import { edgeList } from './codecs/edgeList.js';
import { gml } from './codecs/gml.js';
import { graph6 } from './codecs/graph6.js';
import { graphMl } from './codecs/graphMl.js';
import { matrixMarket } from './codecs/matrixMarket.js';
import { metis } from './codecs/metis.js';
import { nodeLinkJson } from './codecs/nodeLinkJson.js';
import { pace } from './codecs/pace.js';
import { pajek } from './codecs/pajek.js';
import { sparse6 } from './codecs/sparse6.js';
import type { Format } from './format.js';

/** Detection goes down the table, and stops at the first format that is certain. */
export const formats = {
  EDGE_LIST: edgeList,
  GRAPH6: graph6,
  SPARSE6: sparse6,
  DIMACS: dimacs,
  PACE: pace,
  GML: gml,
  GRAPHML: graphMl,
  DOT: dot,
  PAJEK: pajek,
  MATRIX_MARKET: matrixMarket,
  NODE_LINK_JSON: nodeLinkJson,
  METIS: metis,
  ADJACENCY_MATRIX: adjacencyMatrix,
} satisfies Record<string, Format>;

export type GraphFormat = keyof typeof formats;

export const formatNames = Object.keys(formats) as GraphFormat[];
