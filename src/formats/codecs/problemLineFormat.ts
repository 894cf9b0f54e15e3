import { edgeCount, forEachEdge } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { isComment, joinLines, lastLine, linesOf, take, type Line } from '../text/lines.js';
import { isReal, parseCount, parseVertex } from '../text/numbers.js';
import { contradictsHeader, counted, severalGraphs, unexpected } from '../text/wording.js';
import { words } from '../text/words.js';

interface Dialect {
  readonly extensions: readonly string[];
  /** The word that we write after "p". */
  readonly problem: string;
  /** Whether each line starts with a letter that says what it is. */
  readonly hasTags: boolean;
}

const problemLine = /^p\s+(?:(?:edges?|col|ds|tw)\b|[a-z]\S*\s+\d+\s+\d+$)/i;
const notGraphs = /^(?:hs|w?cnf)$/i;

/** DIMACS and PACE: comments after "c", the line "p PROBLEM VERTICES EDGES", then an edge a line. */
export function problemLineFormat(dialect: Dialect): Format {
  return {
    extensions: dialect.extensions,
    sniff: ({ text }) => sniff(text, dialect),
    read: (text, limits) => read(text, dialect, limits),
    write({ graph }) {
      const lines = [`p ${dialect.problem} ${graph.vertexCount} ${edgeCount(graph)}`];
      forEachEdge(graph, (u, v) => lines.push(`${dialect.hasTags ? 'e ' : ''}${u + 1} ${v + 1}`));
      return joinLines(lines);
    },
  };
}

function statements(source: string): Generator<Line, undefined> {
  return linesOf(source, (text) => text !== '' && text[0] !== 'c' && text[0] !== 'C' && !isComment(text));
}

function sniff(source: string, { hasTags }: Dialect): Fit {
  const lines = take(statements(source), 20).map(({ text }) => text.slice(0, 200));
  if (lines.length === 0) return Fit.none;
  if (problemLine.test(lines[0])) {
    const isTagged = lines.length > 1 ? /^[a-z]/i.test(lines[1]) : /^p\s+(?:edge|col)/i.test(lines[0]);
    return isTagged === hasTags ? Fit.certain : Fit.none;
  }
  // A file whose problem line is missing or misplaced must not pass as an edge list.
  const edges = lines.filter((text) => !problemLine.test(text));
  const isEdge = hasTags ? /^e\s+\d+\s+\d+$/ : /^\d+\s+\d+$/;
  return (hasTags || edges.length < lines.length) && edges.every((text) => isEdge.test(text))
    ? Fit.likely
    : Fit.none;
}

function read(source: string, { problem, hasTags }: Dialect, limits: InputLimits): LabelledGraph {
  const lines = statements(source);
  const { vertexCount, stated } = readProblemLine(lines.next().value, problem);
  const builder = new GraphBuilder(limits);
  builder.numberVertices(vertexCount, 1);
  builder.expectEdges(stated);

  let listed = 0;
  let firstSurplusLine: number | undefined;
  for (const { text, line } of lines) {
    const fields = words(text);
    if (fields[0] === 'p') throw severalGraphs(line);
    const tag = hasTags ? fields.shift()?.toLowerCase() : 'e';
    if (tag === 'n') builder.hasWeights = true;
    // Vertex weights, and the geometry and parameters of the generator.
    if (tag === 'n' || tag === 'd' || tag === 'v' || tag === 'x') continue;
    const hasWeight = hasTags && fields.length === 3 && isReal(fields[2]);
    if ((tag !== 'e' && tag !== 'a') || (fields.length !== 2 && !hasWeight)) {
      throw unexpected(`an edge such as "${hasTags ? 'e ' : ''}1 2"`, text, line);
    }
    builder.hasDirections ||= tag === 'a';
    builder.hasWeights ||= hasWeight;
    builder.addEdge(parseVertex(fields[0], vertexCount, line), parseVertex(fields[1], vertexCount, line));
    if (++listed > stated) firstSurplusLine ??= line;
  }

  const result = builder.build();
  const countsEachEdgeOnce = listed > stated && edgeCount(result.graph) === stated;
  if (listed !== stated && !countsEachEdgeOnce) {
    throw contradictsHeader(counted(stated, 'edge'), listed, firstSurplusLine ?? lastLine(source));
  }
  return result;
}

function readProblemLine(first: Line | undefined, problem: string): { vertexCount: number; stated: number } {
  const fields = words(first?.text ?? '');
  if (!first || fields.length !== 4 || fields[0].toLowerCase() !== 'p' || notGraphs.test(fields[1])) {
    throw unexpected(`the problem line "p ${problem} VERTICES EDGES"`, first?.text, first?.line ?? 1);
  }
  return {
    vertexCount: parseCount(fields[2], 'the number of vertices', first.line),
    stated: parseCount(fields[3], 'the number of edges', first.line),
  };
}
