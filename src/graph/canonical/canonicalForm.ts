import { hash } from 'node:crypto';
import { endianness } from 'node:os';
import { edgeCount, type Graph } from '../graph.js';
import { certificate } from './certificate.js';
import { Effort } from './effort.js';
import { searchLabelling } from './searchLabelling.js';

export interface CanonicalForm {
  /** Equal hashes mean that the two orders map one graph onto the other, colours included. */
  readonly hash: string;
  /** The vertex at each canonical position. */
  readonly order: Int32Array;
  /** False if the budget ran out. The order is then the identity, and the hash depends on labels. */
  readonly complete: boolean;
}

// Stores hold these hashes. Whatever changes the form of any graph needs new prefixes.
const CANONICAL_PREFIX = 'c1-';
const AS_LABELLED_PREFIX = 'l1-';

const BASE_STEPS = 200_000_000;
const STEPS_PER_VERTEX = 100;
const STEPS_PER_EDGE = 20;

const isBigEndian = endianness() === 'BE';

/** Numbers the vertices so that isomorphic graphs, with equal colours, come out the same. */
export function canonicalForm(
  graph: Graph,
  colors?: Int32Array,
  budget = BASE_STEPS + STEPS_PER_VERTEX * graph.vertexCount + STEPS_PER_EDGE * edgeCount(graph),
): CanonicalForm {
  const effort = new Effort(budget);
  const found = searchLabelling(graph, colors, effort).order;
  const complete = !effort.gaveUp;
  const order = complete ? found : found.map((_, position) => position);

  const bytes = Buffer.from(certificate(graph, order, colors).buffer);
  if (isBigEndian) bytes.swap32();
  const prefix = complete ? CANONICAL_PREFIX : AS_LABELLED_PREFIX;
  return { hash: prefix + hash('sha256', bytes, 'base64url'), order, complete };
}
