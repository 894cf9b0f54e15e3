import { degree, edgeCount, neighbors, type Graph } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { contentLines, isComment, joinLines, lastLine, linesOf, take, type Line } from '../text/lines.js';
import { isWhole, parseNumber, parseVertex } from '../text/numbers.js';
import type { Opening } from '../text/opening.js';
import { contradictsHeader, counted, unexpected } from '../text/wording.js';
import { words } from '../text/words.js';

/** METIS has no signature, and a cycle in it is also an edge list. This comment settles that for our files. */
const SIGNATURE = '% METIS graph';

export const metis: Format = {
  extensions: ['graph', 'metis', 'mgraph', 'chaco'],
  sniff,
  read,
  write({ graph }) {
    const lines = [SIGNATURE, `${graph.vertexCount} ${edgeCount(graph)}`];
    for (let v = 0; v < graph.vertexCount; v++) {
      lines.push(
        neighbors(graph, v)
          .map((u) => u + 1)
          .join(' '),
      );
    }
    return joinLines(lines);
  },
};

interface Header extends Line {
  readonly vertexCount: number;
  readonly stated: number;
  /** How many sizes and weights stand before a vertex's neighbours. */
  readonly leadingCount: number;
  readonly hasEdgeWeights: boolean;
}

function readHeader(source: string): Header {
  const first = contentLines(source).next().value;
  const fields = words(first?.text ?? '');
  const [vertexCount, stated, flags = 0, weightCount = 1] = fields.map(Number);
  if (
    !first ||
    fields.length < 2 ||
    fields.length > 4 ||
    !fields.every(isWhole) ||
    !/^[01]{1,3}$/.test(`${flags}`)
  ) {
    throw unexpected('the header "VERTICES EDGES [FORMAT [WEIGHTS]]"', first?.text, first?.line ?? 1);
  }
  const leadingCount = Number(flags >= 100) + (flags % 100 >= 10 ? weightCount || 1 : 0);
  return { ...first, vertexCount, stated, leadingCount, hasEdgeWeights: flags % 10 === 1 };
}

/** A blank line is an isolated vertex, unless every vertex must have a weight. */
function* vertexLines(source: string, header: Header): Generator<Line, undefined> {
  const isVertexLine = (text: string): boolean =>
    text === '' ? header.leadingCount === 0 : !isComment(text);
  for (const line of linesOf(source, isVertexLine)) if (line.line > header.line) yield line;
}

function neighborWords({ text, line }: Line, { leadingCount, hasEdgeWeights }: Header): string[] {
  const fields = words(text);
  if (leadingCount === 0 && !hasEdgeWeights) return fields;
  if (fields.length < leadingCount) throw unexpected(counted(leadingCount, 'vertex weight'), text, line);
  if (hasEdgeWeights && (fields.length - leadingCount) % 2 === 1) {
    throw unexpected('a weight after each neighbour', text, line);
  }
  for (const word of fields) parseNumber(word, line);
  return fields.slice(leadingCount).filter((_, at) => !hasEdgeWeights || at % 2 === 0);
}

function read(source: string, limits: InputLimits): LabelledGraph {
  const header = readHeader(source);
  const { vertexCount, stated } = header;
  const builder = new GraphBuilder(limits);
  builder.numberVertices(vertexCount, 1);
  builder.expectEdges(stated);
  builder.listsEdgesTwice = true;
  builder.hasWeights = header.hasEdgeWeights || header.leadingCount > 0;

  const distinctListed = new Int32Array(vertexCount);
  const lastListedBy = new Int32Array(vertexCount).fill(-1);
  let v = 0;
  let listed = 0;
  let loops = 0;
  for (const row of vertexLines(source, header)) {
    if (v === vertexCount) {
      if (row.text === '') continue;
      throw unexpected(`the end after ${counted(v, 'vertex line')}, blank ones included`, row.text, row.line);
    }
    for (const word of neighborWords(row, header)) {
      const u = parseVertex(word, vertexCount, row.line);
      builder.addEdge(v, u);
      if (u === v) loops++;
      else listed++;
      if (u !== v && lastListedBy[u] !== v) distinctListed[v]++;
      lastListedBy[u] = v;
    }
    v++;
  }

  // A last vertex that is isolated loses its line with the file's last line end.
  const lacksLastBlank = v === vertexCount - 1 && listed === 2 * stated && header.leadingCount === 0;
  if (lacksLastBlank) builder.warn(`Vertex ${vertexCount} has no line, and was taken to be isolated.`);
  else if (v < vertexCount) throw contradictsHeader(counted(vertexCount, 'vertex line'), v, lastLine(source));
  const result = builder.build();
  const oneSided = distinctListed.findIndex((count, vertex) => count < degree(result.graph, vertex));
  if (oneSided >= 0) throw missingNeighbor(source, header, result.graph, oneSided);
  const found = edgeCount(result.graph);
  if (![found, found + loops, listed / 2, (listed + loops) / 2].includes(stated)) {
    throw contradictsHeader(counted(stated, 'edge'), found, header.line);
  }
  return result;
}

function missingNeighbor(source: string, header: Header, graph: Graph, v: number): Error {
  const row = take(vertexLines(source, header), v + 1).at(v) ?? { text: '', line: lastLine(source) };
  const listed = new Set(neighborWords(row, header).map(Number));
  const missing = (neighbors(graph, v).find((u) => !listed.has(u + 1)) ?? 0) + 1;
  return badInput(`Expected vertex ${v + 1} to list ${missing}, which lists it, but it does not.`, row.line);
}

/** The evidence is that the first vertices name each other both ways, in lines that are no table. */
function sniff({ text, comments }: Opening): Fit {
  if (comments[0] === SIGNATURE) return Fit.certain;
  const header = readHeader(text);
  const { vertexCount, stated } = header;
  const rows = take(vertexLines(text, header), 40);
  const lists = rows.slice(0, vertexCount).map((row) => new Set(neighborWords(row, header).map(Number)));
  let mutual = 0;
  let faults = rows.slice(vertexCount).filter((row) => row.text !== '').length;
  lists.forEach((list, v) => {
    for (const number of list) {
      if (!Number.isInteger(number) || number < 1 || number > vertexCount) faults++;
      else if (number === v + 1 || number > lists.length) continue;
      else if (lists[number - 1].has(v + 1)) mutual++;
      else faults++;
    }
  });

  const widths = new Set([header, ...rows].map((row) => words(row.text).length).filter((width) => width > 0));
  const isCutCycle = vertexCount === stated && rows.length < Math.min(vertexCount - 1, 40);
  if ((widths.size > 1 || isCutCycle) && mutual > 2 * faults) return Fit.likely;
  if (faults > 0 || (rows.length === 0 && vertexCount === 1)) return Fit.none;
  return widths.size > 2 || widths.has(1) ? Fit.likely : Fit.possible;
}
