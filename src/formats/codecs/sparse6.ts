import type { Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { decodeSparse6 } from '../nauty/decodeSparse6.js';
import { onlyGraphLine, sniffGraphLines } from '../nauty/graphLine.js';
import { toSparse6 } from '../toSparse6.js';

export const sparse6: Format = {
  extensions: ['s6', 'sparse6'],
  sniff: (opening) => sniffGraphLines(opening, /^:/),
  read(source, limits) {
    const { text, line } = onlyGraphLine(source);
    const { vertexCount, ends } = decodeSparse6(text, line, limits);
    const builder = new GraphBuilder(limits);
    builder.numberVertices(vertexCount, 0);
    for (let at = 0; at < ends.length; at += 2) builder.addEdge(ends[at], ends[at + 1]);
    return builder.build();
  },
  write: ({ graph }) => `${toSparse6(graph)}\n`,
};
