import { edgeCount, forEachEdge } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { contentLines, joinLines, lastLine, linesOf, type Line } from '../text/lines.js';
import { parseCount, parseNumber, parseVertex } from '../text/numbers.js';
import { contradictsHeader, counted, unexpected } from '../text/wording.js';
import { words } from '../text/words.js';

const BANNER = '%%MatrixMarket matrix coordinate pattern symmetric';

/** The Network Repository writes one per cent sign. */
const signature = /^%%?\s*MatrixMarket\b/i;
const bannerPattern =
  /^\S+\s+matrix\s+(coordinate|array)\s+(pattern|real|double|complex|(?:unsigned-)?integer)\s+(general|symmetric|skew-symmetric|hermitian)\b/;

export const matrixMarket: Format = {
  extensions: ['mtx', 'mm'],
  sniff: ({ comments }) => (comments.some((text) => signature.test(text)) ? Fit.certain : Fit.none),
  read,
  write({ graph }) {
    const lines = [BANNER, `${graph.vertexCount} ${graph.vertexCount} ${edgeCount(graph)}`];
    forEachEdge(graph, (u, v) => lines.push(`${v + 1} ${u + 1}`));
    return joinLines(lines);
  },
};

interface Banner {
  readonly isCoordinate: boolean;
  readonly valueCount: number;
  readonly symmetry: string;
}

function read(source: string, limits: InputLimits): LabelledGraph {
  const banner = readBanner(source);
  const lines = contentLines(source);
  const { order, stated } = readSize(lines.next().value, banner, source);
  const builder = new GraphBuilder(limits);
  builder.numberVertices(order, 1);
  builder.listsEdgesTwice = banner.symmetry === 'general';
  if (banner.isCoordinate) builder.expectEdges(builder.listsEdgesTwice ? Math.ceil(stated / 2) : stated);

  const positions = arrayPositions(order, banner.symmetry);
  const indexCount = banner.isCoordinate ? 2 : 0;
  let listed = 0;
  for (const { text, line } of lines) {
    if (++listed > stated) {
      throw unexpected(`the end after ${counted(stated, 'entry', 'entries')}`, text, line);
    }
    const fields = words(text);
    const width = indexCount + banner.valueCount;
    // Some files that call themselves patterns have values all the same.
    if (fields.length < width || fields.length > Math.max(width, indexCount + 1)) {
      throw unexpected(counted(width, 'number'), text, line);
    }
    const [row, column] = banner.isCoordinate
      ? [parseVertex(fields[0], order, line), parseVertex(fields[1], order, line)]
      : positions.next().value;
    const values = fields.slice(indexCount).map((word) => parseNumber(word, line));
    if (banner.valueCount === 0 || values.some((value) => value !== 0)) builder.addEdge(row, column);
    else if (banner.isCoordinate) builder.warn('Entries with the value 0 are not edges.');
    builder.hasWeights ||= values.some((value) => value !== 0 && value !== 1);
  }
  if (listed < stated) throw contradictsHeader(counted(stated, 'entry', 'entries'), listed, lastLine(source));
  return builder.build();
}

function readBanner(source: string): Banner {
  const found = linesOf(source, (text) => signature.test(text)).next().value ?? linesOf(source).next().value;
  const match = bannerPattern.exec(found?.text.toLowerCase().replace(/^%+\s*/, '') ?? '');
  if (!match || (match[1] === 'array' && match[2] === 'pattern')) {
    throw unexpected(`a banner such as "${BANNER}"`, found?.text, found?.line ?? 1);
  }
  const [, layout, field, symmetry] = match;
  return {
    isCoordinate: layout === 'coordinate',
    valueCount: { pattern: 0, complex: 2 }[field] ?? 1,
    symmetry,
  };
}

function readSize(size: Line | undefined, banner: Banner, source: string): { order: number; stated: number } {
  const fields = words(size?.text ?? '');
  if (!size || fields.length !== (banner.isCoordinate ? 3 : 2)) {
    const expected = banner.isCoordinate ? 'ROWS COLUMNS ENTRIES' : 'ROWS COLUMNS';
    throw unexpected(`the size line "${expected}"`, size?.text, size?.line ?? lastLine(source));
  }
  const [order, columns, entries] = fields.map((word) => parseCount(word, 'a whole number', size.line));
  if (order !== columns) {
    throw badInput(`Expected a square matrix, but it is ${order} by ${columns}.`, size.line);
  }
  if (banner.isCoordinate) return { order, stated: entries };
  if (banner.symmetry === 'general') return { order, stated: order * order };
  return { order, stated: (order * (banner.symmetry === 'skew-symmetric' ? order - 1 : order + 1)) / 2 };
}

/** An array goes column by column, and only through the lower triangle if that implies the rest. */
function* arrayPositions(order: number, symmetry: string): Generator<[number, number], never> {
  for (let column = 0; ; column++) {
    const firstRow = symmetry === 'general' ? 0 : column + Number(symmetry === 'skew-symmetric');
    for (let row = firstRow; row < order; row++) yield [row, column];
  }
}
