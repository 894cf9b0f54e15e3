import { enforceLimit, type InputLimits } from '../graph/inputLimits.js';
import { badInput, quote } from '../graph/userError.js';
import { fromCell } from './table/cells.js';
import { detectDelimiter } from './table/detectDelimiter.js';
import { contentRows, type Row } from './table/rows.js';
import { checkLabel } from './text/checkLabel.js';
import { decodeText } from './text/decodeText.js';
import { take } from './text/lines.js';
import { isReal, parseCapacity } from './text/numbers.js';
import { openingOf } from './text/opening.js';
import { unexpected } from './text/wording.js';

interface Columns {
  readonly vertex: number;
  readonly capacity: number;
  /** 0 if there is no header. */
  readonly headerLine: number;
}

/** Headings of the vertex column, the best first. Labels come before ids, as they do in graph files. */
const vertexHeadings = [/^(?:vertex|node)$/i, /^(?:label|name)$/i, /^(?:(?:vertex|node)[ _]?)?id$/i, /./];

/** A table of vertices and their capacities, with or without a header. */
export function readCapacities(
  content: string | Uint8Array,
  limits: InputLimits,
): { vertex: string; capacity: number }[] {
  const { text: source } = decodeText(content, limits);
  const delimiter = detectDelimiter(openingOf(source).lines);
  const columns = findColumns(take(contentRows(source, delimiter), 40));
  const capacities = new Map<string, number>();
  for (const { cells, text, line } of contentRows(source, delimiter)) {
    if (line <= columns.headerLine) continue;
    const capacity = parseCapacity(cells[columns.capacity] ?? '', line);
    if (!cells[columns.vertex] || capacity === undefined) {
      throw unexpected('a vertex and its capacity', text, line);
    }
    const vertex = fromCell(cells[columns.vertex]);
    checkLabel(vertex, limits, line);
    if (capacities.has(vertex)) throw badInput(`The vertex ${quote(vertex)} is listed twice.`, line);
    capacities.set(vertex, capacity);
    enforceLimit(limits, 'maxVertices', 'The number of capacities', capacities.size);
  }
  if (capacities.size === 0) throw unexpected('a vertex and its capacity', undefined);
  return Array.from(capacities, ([vertex, capacity]) => ({ vertex, capacity }));
}

function findColumns(rows: readonly Row[]): Columns {
  const isHeading = (cell: string): boolean => /^cap(?:acity|acities)?\b/i.test(cell);
  const header = rows.findLast(
    ({ cells }) => cells.some(isHeading) && cells.filter(Boolean).length >= 2 && !cells.some(isReal),
  );
  if (header) {
    const { cells, line } = header;
    const capacity = cells.findIndex(isHeading);
    const matches = vertexHeadings.map((heading) =>
      cells.findIndex((cell, at) => at !== capacity && heading.test(cell)),
    );
    return { vertex: matches.find((column) => column >= 0) ?? 0, capacity, headerLine: line };
  }
  const firstData = rows.findIndex(({ cells }) => cells.slice(1).some(isReal));
  const vertex = Math.max(0, rows[firstData]?.cells.findIndex((cell) => cell !== '') ?? 0);
  const hasOtherHeader = firstData === 1 && /^\p{L}/u.test(rows[0].cells[vertex + 1] ?? '');
  return { vertex, capacity: vertex + 1, headerLine: hasOtherHeader ? rows[0].line : 0 };
}
