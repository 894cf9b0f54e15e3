import { forEachEdge } from '../../graph/graph.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { DotReader, readGraphHeader } from '../dot/dotReader.js';
import { Fit, type Format } from '../format.js';
import { joinLines } from '../text/lines.js';
import { Scanner } from '../text/scanner.js';
import { capacityOf } from '../vertexAttributes.js';

export const dot: Format = {
  extensions: ['dot', 'gv'],
  sniff({ text }) {
    const scanner = new Scanner(text);
    return readGraphHeader(scanner) && scanner.peek() === '{' ? Fit.certain : Fit.none;
  },
  read: (text, limits) => new DotReader(text, limits).read(),
  write,
};

function write(labelled: LabelledGraph): string {
  const { graph, labels } = labelled;
  const quoted = labels.map((label) => `"${label.replace(/["\\]/g, '\\$&')}"`);
  // An id has no escape for a backslash, but a label has.
  const needsLabels = labels.some((label) => label.includes('\\'));
  const ids = needsLabels ? labels.map((label, vertex) => (label === '' ? '""' : vertex)) : quoted;
  const lines = ['graph {'];
  ids.forEach((id, vertex) => {
    const capacity = capacityOf(labelled, vertex);
    const attributes = needsLabels ? [`label=${quoted[vertex]}`] : [];
    if (capacity !== undefined) attributes.push(`capacity=${capacity}`);
    lines.push(attributes.length > 0 ? `  ${id} [${attributes.join(', ')}];` : `  ${id};`);
  });
  forEachEdge(graph, (u, v) => lines.push(`  ${ids[u]} -- ${ids[v]};`));
  lines.push('}');
  return joinLines(lines);
}
