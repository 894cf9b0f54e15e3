import { forEachEdge } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput, quote } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { parseJson } from '../text/parseJson.js';
import { severalGraphs, unexpected } from '../text/wording.js';
import { capacityOf, VertexAttributes } from '../vertexAttributes.js';

/** Brackets are characters of graph6 too, but quotes and digits are not. */
const signature = /^(?:\[\s*)?\{\s*["']|^\[\s*\[\s*[\d"]/;

export const nodeLinkJson: Format = {
  extensions: ['json', 'cyjs'],
  sniff: ({ lines }) => (signature.test(lines.slice(0, 3).join('')) ? Fit.certain : Fit.none),
  read,
  write,
};

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** NetworkX's and D3's node-link data, and the same lists as Cytoscape, Graphology and vis.js wrap them. */
function read(source: string, limits: InputLimits): LabelledGraph {
  const root = findGraph(parseJson(source, limits));
  const nodes = listOf(root, ['nodes', 'vertices']).map((node) =>
    isObject(node) ? unwrap(node) : { id: node },
  );
  const links = listOf(root, ['links', 'edges']);
  const builder = new GraphBuilder(limits);
  builder.expectEdges(links.length);
  builder.hasDirections =
    root.directed === true || (isObject(root.options) && root.options.type === 'directed');

  const ids = nodes.map((node) => idText(node.id ?? node.key));
  nodes.forEach((node, index) => {
    builder.declareVertex(ids[index] ?? String(index));
    for (const [name, value] of Object.entries(node)) {
      if (VertexAttributes.isKept(name)) builder.attributes.set(index, name, idText(value) ?? '');
    }
  });

  // D3 and early NetworkX give positions in the list of nodes, and D3 may give names.
  const numbersArePositions = ids.every((id) => id === undefined || !/^-?\d/.test(id));
  const vertexByName = new Map(ids.includes(undefined) ? nodes.map((node, index) => [node.name, index]) : []);
  const vertexOf = (end: unknown, index: number): number => {
    if (numbersArePositions && typeof end === 'number' && end in nodes) return end;
    const id = idText(isObject(end) ? (end.id ?? end.index) : end);
    if (id === undefined) {
      throw unexpected(`a source and a target in link ${index + 1}`, JSON.stringify(links[index]));
    }
    const vertex = builder.hasVertex(id) ? builder.vertex(id) : vertexByName.get(id);
    if (vertex === undefined) {
      throw badInput(`Unknown vertex ${quote(id)} in link ${index + 1}: there is no such node.`);
    }
    return vertex;
  };
  links.forEach((link, index) => {
    const fields = linkFields(link);
    builder.addEdge(
      vertexOf(fields.source ?? fields.from, index),
      vertexOf(fields.target ?? fields.to, index),
    );
    builder.hasWeights ||= fields.weight !== undefined || fields.value !== undefined;
  });
  return builder.build();
}

function findGraph(json: unknown): Fields {
  const hasNodes = (value: unknown): value is Fields =>
    isObject(value) && ('nodes' in value || 'vertices' in value);
  const listed = isObject(json) ? json.graphs : json;
  const places = [json, ...(isObject(json) ? [json.elements, json.graph] : [])];
  const graph = places.find(hasNodes);
  if (graph) return graph;
  const graphs = Array.isArray(listed) ? listed.filter(hasNodes) : [];
  if (graphs.length > 1) throw severalGraphs();
  if (graphs.length === 0) {
    throw badInput('Expected a JSON object with "nodes" and "links", but there are no "nodes".');
  }
  return graphs[0];
}

function listOf(graph: Fields, names: readonly string[]): unknown[] {
  const list = names.map((name) => graph[name]).find(Array.isArray);
  if (!list) throw badInput(`Expected a list named "${names.join('" or "')}", but there is none.`);
  return list;
}

function unwrap(item: Fields): Fields {
  const inner = item.data ?? item.attributes;
  return isObject(inner) ? { ...inner, ...item } : item;
}

function linkFields(link: unknown): Fields {
  if (Array.isArray(link) && link.length <= 3) return { source: link[0], target: link[1], weight: link[2] };
  return isObject(link) ? unwrap(link) : {};
}

/** A list is a Python tuple, and is written as NetworkX writes it in other formats. */
function idText(id: unknown): string | undefined {
  if (Array.isArray(id)) return `(${id.map(idText).join(', ')})`;
  return id == null || isObject(id) ? undefined : String(id);
}

function write(labelled: LabelledGraph): string {
  const { graph, labels } = labelled;
  const nodes = labels.map((id, vertex) => JSON.stringify({ id, capacity: capacityOf(labelled, vertex) }));
  const links: string[] = [];
  forEachEdge(graph, (u, v) => links.push(JSON.stringify({ source: labels[u], target: labels[v] })));
  const list = (items: string[]): string =>
    items.length > 0 ? `[\n    ${items.join(',\n    ')}\n  ]` : '[]';
  const members = [
    '"directed": false',
    '"multigraph": false',
    '"graph": {}',
    `"nodes": ${list(nodes)}`,
    `"links": ${list(links)}`,
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}
