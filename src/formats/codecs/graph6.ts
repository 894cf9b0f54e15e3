import type { Format } from '../format.js';
import { numberedLabels } from '../graphBuilder.js';
import { decodeGraph6 } from '../nauty/decodeGraph6.js';
import { onlyGraphLine, sniffGraphLines } from '../nauty/graphLine.js';
import { toGraph6 } from '../toGraph6.js';

export const graph6: Format = {
  extensions: ['g6', 'graph6'],
  sniff: (opening) => sniffGraphLines(opening, /^[^:]/),
  read(source, limits) {
    const { text, line } = onlyGraphLine(source);
    const graph = decodeGraph6(text, line, limits);
    return { graph, labels: numberedLabels(graph.vertexCount, 0), warnings: [] };
  },
  write: ({ graph }) => `${toGraph6(graph)}\n`,
};
