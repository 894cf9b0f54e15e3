import { badInput } from '../../graph/userError.js';
import { Fit } from '../format.js';
import { contentLines, take, type Line } from '../text/lines.js';
import type { Opening } from '../text/opening.js';
import { severalGraphs, unexpected } from '../text/wording.js';

const header = /^>>(?:graph|sparse|digraph)6<<\s*/;

/** A line without its optional header. */
export function encodedGraph(text: string, line: number): string {
  const encoded = text[0] === '>' ? text.replace(header, '') : text;
  if (encoded[0] === '&') {
    throw badInput('Expected graph6 or sparse6, but found digraph6. Convert it with underlyingg.', line);
  }
  if (encoded[0] === ';') {
    throw badInput(
      'Expected graph6 or sparse6, but found incremental sparse6. Convert it with copyg -s.',
      line,
    );
  }
  return encoded;
}

export function onlyGraphLine(source: string): Line {
  const [first, second] = take(contentLines(source), 3).filter(({ text }) => text.replace(header, '') !== '');
  if (!first) throw unexpected('a graph', undefined, 1);
  if (second) throw severalGraphs(second.line);
  return { text: encodedGraph(first.text, first.line), line: first.line };
}

/** `shape` is that of the first graph. The rest of the file must look like graphs too. */
export function sniffGraphLines({ lines }: Opening, shape: RegExp): Fit {
  const graphs = lines.map((text) => text.replace(header, '')).filter((text) => text !== '');
  if (graphs.length === 0 || !shape.test(graphs[0])) return Fit.none;
  if (header.test(lines[0])) return Fit.certain;
  return graphs.every((text) => /^[:;&]?[?-~]+$/.test(text)) ? Fit.likely : Fit.none;
}
