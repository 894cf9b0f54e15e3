import type { Service } from './service.js';
import type { StoredSet } from './tasks/inspect.js';

/** The set's witness by labels: each vertex that it speaks of, and the vertex that it names for it. */
export async function witnessPairs(
  { chores }: Service,
  set: StoredSet,
  labels: readonly string[],
): Promise<string[][]> {
  const witness = await chores.onGraph('findWitness', set);
  return labels.flatMap((label, v) => (witness[v] < 0 ? [] : [[label, labels[witness[v]]]]));
}
