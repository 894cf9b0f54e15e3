import type { Instance, Verdict, VertexNamer } from './problem.js';
import { type Problem, problems } from './problems.js';

/** Tests a vertex set against a problem's definition, and finds its witness. */
export function checkSolution(
  problem: Problem,
  instance: Instance,
  members: Iterable<number>,
  name: VertexNamer = String,
): Verdict {
  const isMember = new Uint8Array(instance.graph.vertexCount);
  for (const member of members) {
    if (isMember[member] === undefined) return { valid: false, reason: `There is no vertex ${member}.` };
    if (isMember[member]) return { valid: false, reason: `Vertex ${name(member)} is listed twice.` };
    isMember[member] = 1;
  }
  return problems[problem].check(instance, isMember, name);
}
