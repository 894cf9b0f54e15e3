import { forEachEdge } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { decodeEntities, encodeEntities } from '../text/entities.js';
import { contentLines, joinLines, lastLine, type Line } from '../text/lines.js';
import { isReal, isWhole, parseCount, parseNumber, parseVertex } from '../text/numbers.js';
import type { Opening } from '../text/opening.js';
import { contradictsHeader, counted, severalGraphs, unexpected } from '../text/wording.js';
import { quotedWords, words } from '../text/words.js';
import { capacityOf } from '../vertexAttributes.js';

export const pajek: Format = {
  extensions: ['net', 'paj', 'pajek'],
  sniff,
  read: (text, limits) => new PajekReader(limits).read(text),
  write,
};

/** Pajek skips whatever stands above the first heading. */
function sniff({ lines }: Opening): Fit {
  const heading = lines.findIndex((text) => /^\*(?:vertices|network)\b/i.test(text));
  if (heading < 0) return Fit.none;
  return heading === 0 ? Fit.certain : Fit.likely;
}

/** What follows a heading such as *Edges. */
interface Section {
  readonly readLine: (line: Line) => void;
  /** Checks the section at its end, which is on the given line. */
  readonly finish?: (line: number, isLast: boolean) => void;
}

const skipped: Section = { readLine: () => undefined };

/** A project file's lists of values. Each has a *Vertices heading of its own. */
const valueLists = /^\*(?:partition|vector|permutation|cluster|hierarchy)$/;

class PajekReader {
  private readonly builder: GraphBuilder;
  private vertexCount = -1;
  /** In a two-mode network, the number of vertices in the first mode. */
  private firstModeCount = 0;
  private isInValueList = false;

  constructor(limits: InputLimits) {
    this.builder = new GraphBuilder(limits);
  }

  read(source: string): LabelledGraph {
    let section = skipped;
    for (const line of contentLines(source)) {
      if (line.text[0] === '*') {
        section.finish?.(line.line, false);
        section = this.startSection(line);
      } else section.readLine(line);
    }
    if (this.vertexCount < 0) throw unexpected('"*Vertices"', undefined, lastLine(source));
    section.finish?.(lastLine(source), true);
    return this.builder.build();
  }

  private startSection({ text, line }: Line): Section {
    const [name, ...counts] = words(text.toLowerCase());
    if (name === '*network' || valueLists.test(name)) {
      this.isInValueList = name !== '*network';
      return skipped;
    }
    if (name === '*description' || (name === '*vertices' && this.isInValueList)) return skipped;
    if (name === '*vertices') return this.vertices(counts, line);
    if (this.vertexCount < 0) throw unexpected('"*Vertices"', text, line);
    this.builder.listsEdgesTwice = name === '*matrix' && this.firstModeCount === 0;
    if (name === '*matrix') return this.matrix();
    const kind = /^\*(edges|arcs)(list)?(?::\d+)?$/.exec(name);
    if (!kind) throw unexpected('*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix', text, line);
    const stated = counts.length === 1 && isWhole(counts[0]) ? Number(counts[0]) : 0;
    return this.edges(kind[1] === 'arcs', kind[2] === 'list', stated);
  }

  private vertices(counts: readonly string[], headingLine: number): Section {
    if (this.vertexCount >= 0) throw severalGraphs(headingLine);
    const vertexCount = (this.vertexCount = parseCount(counts[0], 'the number of vertices', headingLine));
    this.builder.numberVertices(vertexCount, 1);
    if (counts[1] && counts[1] !== '0') {
      this.firstModeCount = parseVertex(counts[1], vertexCount, headingLine) + 1;
    }
    const listed = new Set<number>();
    return {
      readLine: ({ text, line }) => {
        const [number, label = '', ...rest] = quotedWords(text, line);
        const vertex = parseVertex(number, vertexCount, line);
        if (listed.has(vertex)) throw badInput(`The vertex ${vertex + 1} is listed twice.`, line);
        listed.add(vertex);
        this.builder.attributes.set(vertex, 'label', decodeEntities(label));
        const capacity = rest.findLastIndex((word, at) => /^capacity$/i.test(word) && at + 1 < rest.length);
        if (capacity >= 0) this.builder.attributes.set(vertex, 'capacity', rest[capacity + 1], line);
      },
      // Vertices need not be listed, but a file that stops amid them is cut short.
      finish: (line, isLast) => {
        if (isLast && listed.size > 0 && listed.size < vertexCount) {
          throw contradictsHeader(counted(vertexCount, 'vertex', 'vertices'), listed.size, line);
        }
      },
    };
  }

  private edges(isDirected: boolean, isList: boolean, stated: number): Section {
    const { builder, vertexCount } = this;
    let listed = 0;
    return {
      readLine: ({ text, line }) => {
        const [from, ...rest] = words(text);
        if (!isList && rest.length === 0) throw unexpected('two vertices', text, line);
        const u = parseVertex(from, vertexCount, line);
        // In a list, a minus sign gives the edge the weight -1.
        const targets = isList ? rest.map((word) => word.replace(/^-/, '')) : [rest[0]];
        for (const to of targets) builder.addEdge(u, parseVertex(to, vertexCount, line));
        listed += targets.length;
        builder.hasDirections ||= isDirected;
        builder.hasWeights ||= !isList && rest.length > 1 && isReal(rest[1]) && Number(rest[1]) !== 1;
      },
      finish: (line) => {
        if (listed < stated) throw contradictsHeader(counted(stated, 'edge'), listed, line);
      },
    };
  }

  /** The rows of a two-mode matrix are the first mode, and its columns the second. Rows may wrap. */
  private matrix(): Section {
    const { builder, vertexCount, firstModeCount } = this;
    const width = vertexCount - firstModeCount;
    const size = (firstModeCount || vertexCount) * width;
    let entries = 0;
    return {
      readLine: ({ text, line }) => {
        for (const word of words(text)) {
          if (entries === size) throw unexpected('the end of the matrix', word, line);
          const value = parseNumber(word, line);
          if (value !== 0) builder.addEdge(Math.floor(entries / width), firstModeCount + (entries % width));
          builder.hasWeights ||= value !== 0 && value !== 1;
          entries++;
        }
      },
      finish: (line) => {
        if (entries < size) throw contradictsHeader(counted(size, 'entry', 'entries'), entries, line);
      },
    };
  }
}

function write(labelled: LabelledGraph): string {
  const lines = [`*Vertices ${labelled.labels.length}`];
  labelled.labels.forEach((label, vertex) => {
    const capacity = capacityOf(labelled, vertex);
    // NetworkX looks for attributes only after a position and a shape.
    const attributes = capacity === undefined ? '' : ` 0.5 0.5 ellipse capacity ${capacity}`;
    lines.push(`${vertex + 1} "${encodeEntities(label, /["\\\p{Cc}]|&(?=#?\w+;)/gu)}"${attributes}`);
  });
  lines.push('*Edges');
  forEachEdge(labelled.graph, (u, v) => lines.push(`${u + 1} ${v + 1}`));
  return joinLines(lines);
}
