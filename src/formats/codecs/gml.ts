import { forEachEdge } from '../../graph/graph.js';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { decodeEntities, encodeEntities } from '../text/entities.js';
import { joinLines } from '../text/lines.js';
import { Scanner } from '../text/scanner.js';
import { severalGraphs, unexpected } from '../text/wording.js';
import { capacityOf, VertexAttributes } from '../vertexAttributes.js';

const signature = /^(?:\w+\s+(?:"[^"]*"|[^\s"[\]{]+)\s+){0,20}graph\s*\[/i;
const keyPattern = /[a-z_\u00c0-\uffff][^\s"[\]]*/iy;
const barePattern = /[^\s"[\]]+/y;
const keptKey = /^(?:id|source|target|weight|value|directed|isgroup)$/;

export const gml: Format = {
  extensions: ['gml'],
  sniff: ({ lines }) => (signature.test(lines.join('\n')) ? Fit.certain : Fit.none),
  read: (text, limits) => new GmlReader(text, limits).read(),
  write,
};

type Fields = Map<string, { value: string; line: number }>;

/** GML is nested lists of keys and values. Only graph, node and edge lists matter to us. */
class GmlReader {
  private readonly scanner: Scanner;
  private readonly builder: GraphBuilder;
  private hasGraph = false;

  constructor(
    text: string,
    private readonly limits: InputLimits,
  ) {
    this.scanner = new Scanner(text);
    this.builder = new GraphBuilder(limits);
  }

  read(): LabelledGraph {
    this.readList(0, (key, line) => {
      if (key === 'graph') this.readGraph(line);
      else this.readFields(1);
    });
    if (!this.hasGraph) throw this.scanner.unexpected('"graph ["');
    return this.builder.build();
  }

  private readGraph(graphLine: number): void {
    if (this.hasGraph) throw severalGraphs(graphLine);
    this.hasGraph = true;
    const fields = this.readList(1, (key, line) => {
      if (key === 'node') this.addNode(this.readFields(2), line);
      else if (key === 'edge') this.addEdge(this.readFields(2), line);
      else this.readFields(2);
    });
    if (fields.get('directed')?.value === '1') this.builder.hasDirections = true;
  }

  private addNode(fields: Fields, line: number): void {
    const id = fields.get('id');
    if (!id) throw badInput('Expected an id in this node, but it has none.', line);
    const vertex = this.builder.declareVertex(id.value, id.line);
    for (const [key, field] of fields) this.builder.attributes.set(vertex, key, field.value, field.line);
    if (fields.get('isgroup')?.value === '1') this.builder.warn('Groups of nodes count as vertices too.');
  }

  private addEdge(fields: Fields, line: number): void {
    const [u, v] = ['source', 'target'].map((key) => {
      const end = fields.get(key);
      if (!end) throw badInput(`Expected a ${key} in this edge, but it has none.`, line);
      return this.builder.mentionVertex(end.value, end.line);
    });
    this.builder.addEdge(u, v);
    this.builder.hasWeights ||= fields.has('weight') || fields.has('value');
    this.builder.hasDirections ||= fields.get('directed')?.value === '1';
  }

  private readFields(depth: number): Fields {
    return this.readList(depth, (key, line) => {
      if (depth === 2 && (key === 'node' || key === 'edge')) throw unexpected('"]"', key, line);
      this.readFields(depth + 1);
    });
  }

  /** Reads to the list's end, and returns the plain values that we use. The file itself has depth 0. */
  private readList(depth: number, readSublist: (key: string, line: number) => void): Fields {
    enforceLimit(this.limits, 'maxNesting', 'The depth of nesting', depth);
    const { scanner } = this;
    const fields: Fields = new Map();
    while (depth === 0 ? scanner.peek() !== undefined : !scanner.accept(']')) {
      const { line } = scanner;
      const key = scanner.match(keyPattern)?.toLowerCase();
      if (key === undefined) throw scanner.unexpected(depth === 0 ? 'a key' : 'a key or "]"');
      if (scanner.accept('[')) {
        readSublist(key, line);
        continue;
      }
      const value = this.readValue();
      if (depth === 1 && (key === 'node' || key === 'edge')) {
        throw unexpected(`"[" after "${key}"`, value, line);
      }
      if (keptKey.test(key) || VertexAttributes.isKept(key)) {
        if (!fields.has(key)) fields.set(key, { value, line });
      } else if (scanner.line === line && /^[a-z]/i.test(value) && /["\d-]/.test(scanner.peek() ?? '')) {
        // A key of two words, such as Modularity Class, has its value still to come.
        this.readValue();
      }
    }
    return fields;
  }

  private readValue(): string {
    const value = this.scanner.peek() === '"' ? this.readString() : this.scanner.match(barePattern);
    if (value === undefined) throw this.scanner.unexpected('a value');
    return value;
  }

  /** GML has no escapes, but some programs put a backslash before a quote inside a string. */
  private readString(): string {
    const { source, position, line } = this.scanner;
    let end = source.indexOf('"', position + 1);
    while (source[end - 1] === '\\' && !/^ ?[\r\n\]]/.test(source.slice(end + 1, end + 3))) {
      end = source.indexOf('"', end + 1);
    }
    if (end < 0) throw unexpected('a closing quote', undefined, line);
    this.scanner.moveTo(end + 1);
    return decodeEntities(source.slice(position + 1, end).replaceAll('\\"', '"'));
  }
}

/** The file is ASCII, as NetworkX demands. */
function write(labelled: LabelledGraph): string {
  const lines = ['graph [', '  directed 0'];
  labelled.labels.forEach((label, vertex) => {
    const capacity = capacityOf(labelled, vertex);
    lines.push('  node [', `    id ${vertex}`, `    label "${encodeEntities(label, /[^ -~]|["&\\]/gu)}"`);
    if (capacity !== undefined) lines.push(`    capacity ${capacity}`);
    lines.push('  ]');
  });
  forEachEdge(labelled.graph, (u, v) => lines.push(`  edge [\n    source ${u}\n    target ${v}\n  ]`));
  lines.push(']');
  return joinLines(lines);
}
