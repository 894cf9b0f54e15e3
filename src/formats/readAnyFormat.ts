import { edgeCount, forEachEdge, hasEdge } from '../graph/graph.js';
import type { InputLimits } from '../graph/inputLimits.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import { badInput, UserError } from '../graph/userError.js';
import { Fit } from './format.js';
import { formatNames, formats, type GraphFormat } from './formats.js';
import { openingOf, type Opening } from './text/opening.js';
import { counted } from './text/wording.js';

interface Reading {
  readonly format: GraphFormat;
  readonly result: LabelledGraph;
}

/** Reads the text in every format that fits it best. They must agree, unless the file's name picks one. */
export function readAnyFormat(
  text: string,
  fileName: string | undefined,
  limits: InputLimits,
): LabelledGraph {
  const named = formatOfName(fileName ?? '');
  const readings: Reading[] = [];
  const failures: UserError[] = [];
  for (const format of bestFits(text, named)) {
    try {
      const result = formats[format].read(text, limits);
      if (format === named) return result;
      readings.push({ format, result });
    } catch (error) {
      if (!(error instanceof UserError) || (format === named && error.code === 'LIMIT_EXCEEDED')) throw error;
      failures.push(new UserError(error.code, `${error.message} (Read as ${format}.)`, error.details));
    }
  }
  if (readings.length === 0) throw failures[0];

  const [{ format, result }, ...others] = readings;
  if (!others.every((other) => isSameGraph(result, other.result))) {
    throw badInput(`The file can be read ${readings.map(describe).join(' or ')}. Give its format.`);
  }
  if (!named) return result;
  const warning = `The file's name suggests ${named}, but its content was read as ${format}.`;
  return { ...result, warnings: [...result.warnings, warning] };
}

export function formatOfName(fileName: string): GraphFormat | undefined {
  const extension = fileName.toLowerCase().replace(/\.gz$/, '').split('.').slice(1).pop() ?? '';
  return formatNames.find((name) => formats[name].extensions.includes(extension));
}

/** The format that the file's name suggests comes first. */
function bestFits(text: string, named: GraphFormat | undefined): GraphFormat[] {
  const opening = openingOf(text);
  const fits = new Map<GraphFormat, Fit>();
  for (const name of formatNames) {
    fits.set(name, fitOf(name, opening));
    if (fits.get(name) === Fit.certain) break;
  }
  const best = Math.max(...fits.values());
  if (best === Fit.none) throw badInput('Expected a graph, but the file is empty or has only comments.');
  return formatNames
    .filter((name) => fits.get(name) === best)
    .sort((a, b) => Number(b === named) - Number(a === named));
}

/** Formats sniff with their own readers' parts, which throw at what is not theirs. */
function fitOf(format: GraphFormat, opening: Opening): Fit {
  try {
    return formats[format].sniff(opening);
  } catch (error) {
    if (error instanceof UserError) return Fit.none;
    throw error;
  }
}

function describe({ format, result: { graph } }: Reading): string {
  const vertices = counted(graph.vertexCount, 'vertex', 'vertices');
  return `as ${format} (${vertices}, ${counted(edgeCount(graph), 'edge')})`;
}

function isSameGraph(a: LabelledGraph, b: LabelledGraph): boolean {
  if (a.labels.length !== b.labels.length || edgeCount(a.graph) !== edgeCount(b.graph)) return false;
  const vertexInB = new Map(b.labels.map((label, vertex) => [label, vertex]));
  const image = a.labels.map((label) => vertexInB.get(label) ?? -1);
  if (image.includes(-1)) return false;
  let isSame = true;
  forEachEdge(a.graph, (u, v) => (isSame &&= hasEdge(b.graph, image[u], image[v])));
  return isSame;
}
