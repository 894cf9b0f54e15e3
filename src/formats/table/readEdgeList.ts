import { unescape } from 'node:querystring';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { GraphBuilder } from '../graphBuilder.js';
import { lastLine, take } from '../text/lines.js';
import { openingOf } from '../text/opening.js';
import { contradictsHeader, counted } from '../text/wording.js';
import { detectDelimiter } from './detectDelimiter.js';
import { edgeColumns } from './edgeColumns.js';
import { edgeListComments } from './edgeListComments.js';
import { EdgeListReader } from './edgeListReader.js';
import { contentRows, rowsOf } from './rows.js';

/** Our own comment, which other tools skip. The label after it is percent-encoded. */
export const ISOLATED_VERTEX = '# isolated vertex:';

export function readEdgeList(source: string, limits: InputLimits): LabelledGraph {
  const opening = openingOf(source);
  const delimiter = detectDelimiter(opening.lines);
  const comments = edgeListComments(opening.comments);
  const firstRows = take(contentRows(source, delimiter), 40);
  const columns = edgeColumns(firstRows, !comments.namesColumns);

  const builder = new GraphBuilder(limits);
  const reader = new EdgeListReader(builder, delimiter, columns, comments);
  const firstLine = columns.header ? columns.header.line + 1 : (firstRows[0]?.line ?? Infinity);
  for (const row of rowsOf(source, delimiter)) {
    if (row.text.startsWith(ISOLATED_VERTEX)) {
      builder.vertex(unescape(row.text.slice(ISOLATED_VERTEX.length).trim()), row.line);
    } else if (row.line >= firstLine) reader.readRow(row);
  }
  if (comments.statedEdges !== undefined && reader.edgeRows < comments.statedEdges) {
    throw contradictsHeader(counted(comments.statedEdges, 'edge'), reader.edgeRows, lastLine(source));
  }
  return reader.finish();
}
