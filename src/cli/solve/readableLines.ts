import { counted } from '../../formats/text/wording.js';
import type { WitnessKind } from '../../problems/problem.js';
import { problems } from '../../problems/problems.js';
import type { Answer, LabelledSolution } from './answer.js';
import { describeBounds, describeOutcome } from './wording.js';

const SHOWN_MEMBERS = 100;
const SHOWN_WITNESS_LINES = 12;
const SHOWN_PER_LINE = 12;

const witnessHeadings: Record<WitnessKind, string> = {
  assignment: 'Each member serves itself and:',
  dominator: 'Each other vertex is next to a member:',
  privateNeighbor: 'Each member is the only one to dominate:',
};

export function readableLines({ run, graph, solution }: Answer): string[] {
  const { title } = problems[run.problem];
  const size = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`;
  return [
    graph.name === null ? size : `${graph.name}: ${size}`,
    `${title[0].toUpperCase()}${title.slice(1)}: ${describeBounds(run)}`,
    describeOutcome(run),
    ...(solution && solution.vertices.length > 0 ? ['', ...solutionLines(solution)] : []),
  ];
}

function solutionLines(solution: LabelledSolution): string[] {
  const { problem, vertices, witness } = solution;
  const kind = problems[problem].witness;
  const groups = new Map(vertices.map((member) => [member, [] as string[]]));
  for (const [vertex, other] of witness) {
    if (kind === 'privateNeighbor') groups.get(vertex)!.push(other);
    else groups.get(other)!.push(vertex);
  }

  const shown = [...groups].slice(0, SHOWN_WITNESS_LINES);
  const width = Math.max(...shown.map(([member]) => showLabel(member).length));
  const lines = [
    `Set of ${vertices.length}: ${list(vertices, SHOWN_MEMBERS)}`,
    witnessHeadings[kind],
    ...shown.map(
      ([member, others]) => `  ${showLabel(member).padEnd(width)} → ${list(others, SHOWN_PER_LINE)}`,
    ),
  ];
  const hidden = groups.size - shown.length;
  return hidden > 0 ? [...lines, `  … and ${hidden} more. --json prints them all.`] : lines;
}

function list(labels: readonly string[], most: number): string {
  if (labels.length === 0) return '(no other)';
  const shown = labels.slice(0, most).map(showLabel).join(', ');
  return labels.length > most ? `${shown} and ${labels.length - most} more` : shown;
}

/** Quoted where it could be taken for several labels, or for none. */
function showLabel(label: string): string {
  return /^$|[\s,"\\\p{Cc}]/u.test(label) ? JSON.stringify(label) : label;
}
