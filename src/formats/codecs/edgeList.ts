import { degree, forEachEdge } from '../../graph/graph.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { Fit, type Format } from '../format.js';
import { toCell } from '../table/cells.js';
import { namedColumns } from '../table/edgeColumns.js';
import { edgeListComments } from '../table/edgeListComments.js';
import { ISOLATED_VERTEX, readEdgeList } from '../table/readEdgeList.js';
import { joinLines } from '../text/lines.js';
import type { Opening } from '../text/opening.js';

const COMMENTED_HEADER = '# source target';

export const edgeList: Format = {
  extensions: ['edgelist', 'edges', 'el', 'ncol'],
  sniff,
  read: readEdgeList,
  write: (graph) => writeEdgeList(graph, { alwaysCsv: false }),
};

function sniff({ comments, lines }: Opening): Fit {
  if (comments[0] === COMMENTED_HEADER) return Fit.certain;
  if (/^"?(?:source|from)"?[\s,;]+"?(?:target|to)"?$/i.test(lines[0] ?? '')) return Fit.certain;
  const { namesColumns, statedEdges } = edgeListComments(comments);
  if (namesColumns || statedEdges !== undefined) return Fit.likely;
  return lines.length > 0 ? Fit.possible : Fit.none;
}

/** Two words a line, as most programs read it, if the labels allow that; otherwise CSV. */
export function writeEdgeList(
  { graph, labels }: LabelledGraph,
  { alwaysCsv }: { alwaysCsv: boolean },
): string {
  // Quotes keep an edge from passing for a header.
  const cells = labels.map(toCell).map((cell) => (namedColumns([cell, 'target']) ? `"${cell}"` : cell));
  const isPlain = !alwaysCsv && labels.every((label, vertex) => cells[vertex] === label);
  const lines = [isPlain ? COMMENTED_HEADER : 'source,target'];
  forEachEdge(graph, (u, v) => lines.push(`${cells[u]}${isPlain ? ' ' : ','}${cells[v]}`));
  labels.forEach((label, vertex) => {
    if (degree(graph, vertex) === 0) lines.push(`${ISOLATED_VERTEX} ${encodeURIComponent(label)}`);
  });
  return joinLines(lines);
}
