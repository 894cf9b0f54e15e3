import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { GraphBuilder } from '../graphBuilder.js';
import { Scanner } from '../text/scanner.js';
import { severalGraphs, unexpected } from '../text/wording.js';
import { VertexAttributes } from '../vertexAttributes.js';
import { readId } from './readId.js';
import { Subgraph, type Attributes } from './subgraph.js';

const keyword = /(?:strict|graph|digraph|subgraph|node|edge)(?![\w.\u00a1-\uffff])/iy;

/** One side of an edge: vertices by their ids, or a subgraph. */
type End = Map<number, string> | Subgraph;

/** Reads `strict digraph name`, up to the brace. Undefined if no graph starts here. */
export function readGraphHeader(scanner: Scanner): { isDirected: boolean } | undefined {
  let kind = scanner.match(keyword)?.toLowerCase();
  if (kind === 'strict') kind = scanner.match(keyword)?.toLowerCase();
  if (kind !== 'graph' && kind !== 'digraph') return undefined;
  readId(scanner);
  return { isDirected: kind === 'digraph' };
}

/**
 * Graphviz's grammar, read in one pass without a syntax tree, so that limits apply as the graph grows.
 * The tests compare it with Graphviz's own parser.
 */
export class DotReader {
  private readonly scanner: Scanner;
  private readonly builder: GraphBuilder;
  /** Every mention of a vertex inside a subgraph, in order. */
  private readonly mentions: number[] = [];
  private edgeOperator = '--';

  constructor(
    text: string,
    private readonly limits: InputLimits,
  ) {
    this.scanner = new Scanner(text);
    this.builder = new GraphBuilder(limits);
  }

  read(): LabelledGraph {
    const { scanner, builder } = this;
    const header = readGraphHeader(scanner);
    if (!header) throw scanner.unexpected('"graph" or "digraph"');
    builder.hasDirections = header.isDirected;
    if (header.isDirected) this.edgeOperator = '->';
    this.readBody(new Subgraph());
    scanner.accept(';');
    const { line } = scanner;
    if (scanner.match(keyword)) throw severalGraphs(line);
    if (scanner.peek() !== undefined) throw scanner.unexpected('the end of the file');
    return builder.build();
  }

  private readBody(scope: Subgraph): Subgraph {
    enforceLimit(this.limits, 'maxNesting', 'The depth of nesting', scope.depth);
    const start = this.mentions.length;
    this.scanner.expect('{');
    while (!this.scanner.accept('}')) {
      if (!this.scanner.accept(';')) this.readStatement(scope);
    }
    scope.addSpan(start, this.mentions.length);
    return scope;
  }

  private readStatement(scope: Subgraph): void {
    const { scanner } = this;
    const word = scanner.match(keyword)?.toLowerCase();
    if (word === 'node' || word === 'edge' || word === 'graph') {
      if (scanner.peek() !== '[') throw scanner.unexpected(`"[" after the keyword "${word}"`);
      const attributes = this.readAttributes();
      if (word === 'node') scope.setNodeDefaults(attributes);
      return;
    }
    const id = word ? undefined : readId(scanner);
    if (id !== undefined && scanner.accept('=')) {
      this.expectId('a value');
      return;
    }
    const first =
      id === undefined ? this.readSubgraph(scope, word, 'a statement or "}"') : this.readNodes(scope, id);
    const chain = [first];
    while (scanner.accept(this.edgeOperator)) {
      enforceLimit(this.limits, 'maxEdges', 'The number of edges', chain.push(this.readEnd(scope)) - 1);
    }
    // Edges are made only now, since a later end may add to the subgraph of an earlier one.
    for (let at = 1; at < chain.length; at++) this.join(chain[at - 1], chain[at]);
    if (scanner.peek() === '-' && !/[\d.]/.test(scanner.source[scanner.position + 1])) {
      throw scanner.unexpected(`"${this.edgeOperator}"`);
    }
    const { line } = scanner;
    const attributes = this.readAttributes();
    if (chain.length > 1 || first instanceof Subgraph) return;
    for (const [vertex, nodeId] of first) {
      attributes.forEach((value, name) => this.setAttribute(vertex, nodeId, name, value, line));
    }
  }

  private readEnd(scope: Subgraph): End {
    const word = this.scanner.match(keyword)?.toLowerCase();
    const id = word ? undefined : readId(this.scanner);
    return id === undefined ? this.readSubgraph(scope, word, 'a node') : this.readNodes(scope, id);
  }

  /** `word` is the keyword that has just been read, if any. */
  private readSubgraph(scope: Subgraph, word: string | undefined, expected: string): Subgraph {
    const { scanner } = this;
    if (word && word !== 'subgraph') throw unexpected(expected, word, scanner.line);
    if (!word && scanner.peek() !== '{') throw scanner.unexpected(expected);
    return this.readBody(scope.child(word && readId(scanner)));
  }

  /** Reads the rest of `a:port, b`. */
  private readNodes(scope: Subgraph, firstId: string): End {
    const { scanner, builder } = this;
    const nodes = new Map<number, string>();
    for (let id = firstId; ; id = this.expectId('a node')) {
      const isNew = !builder.hasVertex(id);
      const vertex = builder.vertex(id, scanner.line);
      if (isNew) {
        scope.forEachNodeDefault((value, name) => this.setAttribute(vertex, id, name, value, scanner.line));
      }
      if (scope.depth > 1) this.mentions.push(vertex);
      nodes.set(vertex, id);
      while (scanner.accept(':')) this.expectId('a port');
      if (!scanner.accept(',')) return nodes;
    }
  }

  private join(...ends: [End, End]): void {
    const [from, to] = ends.map((end) => (end instanceof Subgraph ? end.vertices(this.mentions) : end));
    if (to.size === 0) return;
    this.builder.expectEdges(from.size * to.size);
    for (const u of from.keys()) for (const v of to.keys()) this.builder.addEdge(u, v);
  }

  /** Reads any number of bracketed lists, and returns the attributes that a vertex can use. */
  private readAttributes(): Attributes {
    const { scanner } = this;
    const kept = new Map<string, string>();
    while (scanner.accept('[')) {
      while (!scanner.accept(']')) {
        const name = this.expectId('an attribute or "]"').toLowerCase();
        const value = scanner.accept('=') ? this.expectId('a value') : 'true';
        if (VertexAttributes.isKept(name)) kept.set(name, value);
        this.builder.hasWeights ||= name === 'weight';
        if (!scanner.accept(',')) scanner.accept(';');
      }
    }
    return kept;
  }

  /** In a label, \N stands for the node's id and \\ for a backslash. */
  private setAttribute(vertex: number, id: string, name: string, value: string, line: number): void {
    // Graphviz writes this default into every file. It means that there is no label.
    const given = value === '\\N' ? '' : value;
    const hasEscapes = name === 'label' && given.length <= 2 * this.limits.maxLabelLength;
    const text = hasEscapes ? given.replace(/\\[N\\]/g, (escape) => (escape === '\\N' ? id : '\\')) : given;
    this.builder.attributes.set(vertex, name, text, line);
  }

  private expectId(expected: string): string {
    const id = readId(this.scanner);
    if (id === undefined) throw this.scanner.unexpected(expected);
    return id;
  }
}
