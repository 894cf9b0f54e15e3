import sax from 'sax';
import { forEachEdge } from '../../graph/graph.js';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput, quote } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { encodeEntities } from '../text/entities.js';
import { joinLines, lastLine } from '../text/lines.js';
import { severalGraphs, unexpected } from '../text/wording.js';
import { capacityOf, VertexAttributes } from '../vertexAttributes.js';

export const graphMl: Format = {
  extensions: ['graphml', 'graphmlz'],
  sniff: ({ lines }) =>
    /^<(?:\?xml|!|(?:\w+:)?graphml|gexf|html)/i.test(lines[0] ?? '') ? Fit.certain : Fit.none,
  read: (text, limits) => new GraphMlReader(limits).read(text),
  write,
};

interface Element {
  /** Without its namespace prefix. */
  readonly name: string;
  /** Inside <data> and <default>, elements are an application's own, whatever their names. */
  isData: boolean;
  /** The vertex of the nearest <node>. */
  vertex?: number;
  /** The attribute that a <key> declares, or that this element's text gives a value. */
  attribute?: string;
  text: string;
}

/** sax knows XML's and HTML's fixed entities only. It never reads a definition from a DOCTYPE. */
class GraphMlReader {
  private readonly parser = sax.parser(true);
  private readonly builder: GraphBuilder;
  private readonly open: Element[] = [];
  private readonly attributeOfKey = new Map<string, string>();
  private readonly defaults = new Map<string, string>();
  private hasGraph = false;

  constructor(private readonly limits: InputLimits) {
    this.builder = new GraphBuilder(limits);
  }

  private get line(): number {
    return this.parser.line + 1;
  }

  read(source: string): LabelledGraph {
    const { parser, open } = this;
    parser.onopentag = (tag) => this.openElement(tag as sax.Tag);
    parser.onclosetag = () => this.closeElement();
    parser.ontext = parser.oncdata = (text) => {
      const element = open.at(-1);
      if (element?.attribute) element.text += text;
    };
    parser.onerror = ({ message }) => {
      const cause = message.split('\n')[0].slice(0, 100).replace(/\.$/, '');
      const hint = /entity/i.test(cause)
        ? ' Write & as &amp;. Entities of a DOCTYPE are never expanded.'
        : '';
      throw badInput(`Expected well-formed XML: ${cause}.${hint}`, this.line);
    };
    parser.write(source);
    const unclosed = open.at(-1);
    if (unclosed) throw unexpected(`the end of ${quote(unclosed.name)}`, undefined, lastLine(source));
    parser.close();
    if (!this.hasGraph) throw unexpected('a <graph> element', undefined, lastLine(source));
    return this.builder.build();
  }

  private openElement({ name: fullName, attributes }: sax.Tag): void {
    const name = fullName.slice(fullName.indexOf(':') + 1);
    const parent = this.open.at(-1);
    if (!parent && name !== 'graphml') throw unexpected('the element <graphml>', fullName, this.line);
    const element: Element = { name, isData: parent?.isData ?? false, vertex: parent?.vertex, text: '' };
    enforceLimit(this.limits, 'maxNesting', 'The depth of nesting', this.open.push(element));

    if (element.isData) this.openYWorksLabel(element, attributes);
    else if (name === 'key') this.openKey(element, attributes);
    else if (name === 'graph') this.openGraph(attributes);
    else if (name === 'node') this.openNode(element, attributes);
    else if (name === 'edge') this.openEdge(element, attributes);
    else if (name === 'hyperedge') throw unexpected('edges with two ends', fullName, this.line);
    else if (name === 'data' || name === 'default') {
      element.isData = true;
      const attribute =
        name === 'data' ? (this.attributeOfKey.get(attributes.key) ?? attributes.key) : parent?.attribute;
      if (parent?.name === 'node' || parent?.name === 'key') element.attribute = attribute;
      else if (parent?.name === 'edge' && /^weight$/i.test(attribute ?? '')) this.builder.hasWeights = true;
    }
  }

  private openKey(element: Element, attributes: Record<string, string>): void {
    const attribute = (attributes['attr.name'] ?? attributes.id ?? '').slice(0, 100);
    this.attributeOfKey.set(attributes.id, attribute);
    const isForNodes = ['node', 'all'].includes(attributes.for ?? 'all');
    if (isForNodes && VertexAttributes.isKept(attribute)) element.attribute = attribute.toLowerCase();
  }

  private openGraph({ edgedefault }: Record<string, string>): void {
    if (this.open.length > 2) this.builder.warn('Groups of nodes count as vertices too.');
    else if (this.hasGraph) throw severalGraphs(this.line);
    this.hasGraph = true;
    this.builder.hasDirections ||= edgedefault === 'directed';
  }

  private openNode(element: Element, attributes: Record<string, string>): void {
    const vertex = (element.vertex = this.builder.declareVertex(this.required(attributes, 'id'), this.line));
    for (const [attribute, value] of this.defaults) {
      this.builder.attributes.set(vertex, attribute, value, this.line);
    }
  }

  private openEdge(element: Element, attributes: Record<string, string>): void {
    const { builder, line } = this;
    element.vertex = undefined;
    builder.hasDirections ||= attributes.directed === 'true';
    builder.addEdge(
      builder.mentionVertex(this.required(attributes, 'source'), line),
      builder.mentionVertex(this.required(attributes, 'target'), line),
    );
  }

  /** yEd and yFiles keep a node's label among its graphics. */
  private openYWorksLabel(element: Element, attributes: Record<string, string>): void {
    if (!['NodeLabel', 'Label', 'Label.Text'].includes(element.name)) return;
    element.attribute = 'label';
    element.text = attributes.Text ?? '';
  }

  private closeElement(): void {
    const element = this.open.pop();
    const value = element?.text.trim();
    if (!element?.attribute || !value) return;
    if (element.name === 'default') this.defaults.set(element.attribute, value);
    else if (element.vertex !== undefined) {
      this.builder.attributes.set(element.vertex, element.attribute, value, this.line);
    }
  }

  private required(attributes: Record<string, string>, name: string): string {
    if (name in attributes) return attributes[name];
    throw badInput(`Expected the attribute "${name}" in this element, but it has none.`, this.line);
  }
}

function write(labelled: LabelledGraph): string {
  const ids = labelled.labels.map(attributeValue);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
  ];
  if (labelled.capacities) {
    lines.push('  <key id="capacity" for="node" attr.name="capacity" attr.type="int"/>');
  }
  lines.push('  <graph edgedefault="undirected">');
  ids.forEach((id, vertex) => {
    const capacity = capacityOf(labelled, vertex);
    const ending = capacity === undefined ? '/>' : `><data key="capacity">${capacity}</data></node>`;
    lines.push(`    <node id="${id}"${ending}`);
  });
  forEachEdge(labelled.graph, (u, v) => lines.push(`    <edge source="${ids[u]}" target="${ids[v]}"/>`));
  lines.push('  </graph>', '</graphml>');
  return joinLines(lines);
}

function attributeValue(label: string): string {
  if (/[^\t\n\r -\ufffd]/.test(label)) {
    throw badInput(
      `XML cannot hold the control character in the label ${quote(label)}. Choose another format.`,
    );
  }
  return encodeEntities(label, /["&<>\t\n\r]/gu);
}
