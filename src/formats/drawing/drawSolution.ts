import { edgeCount } from '../../graph/graph.js';
import { enforceLimit } from '../../graph/inputLimits.js';
import { type Actor, castActors, type SolutionPicture } from './actors.js';
import { drawArrow } from './drawArrow.js';
import { drawLegend } from './drawLegend.js';
import { drawVertex, shownLabel, vertexSize } from './drawVertex.js';
import { layOutBoard } from './layOutBoard.js';
import { layOutNetwork } from './layOutNetwork.js';
import type { Layout } from './layout.js';
import { chooseColors, INK, MUTED_INK } from './palette.js';
import { recognizeBoard } from './recognizeBoard.js';
import { element, shorten, textElement, textWidth } from './svg.js';

export const pictureLimits = { maxPictureVertices: 2_000, maxPictureEdges: 50_000 } as const;

const MARGIN = 28;
const HEADING_HEIGHT = 92;
const TITLE_SIZE = 19;
const NOTE_SIZE = 13;
const MAX_TITLE_CHARACTERS = 100;
/** A larger drawing is scaled down to this, so that it opens whole, under a heading of normal size. */
const MAX_DRAWING_SIDE = 1400;
const MIN_DRAWING_WIDTH = 560;

/** The graph with the set and its witness, as SVG without scripts, links or style sheets. */
export async function drawSolution(picture: SolutionPicture): Promise<string> {
  const { graph } = picture;
  enforceLimit(pictureLimits, 'maxPictureVertices', 'The number of vertices to draw', graph.vertexCount);
  enforceLimit(pictureLimits, 'maxPictureEdges', 'The number of edges to draw', edgeCount(graph));

  const actors = castActors(picture);
  const sizes = actors.map(vertexSize);
  const board = recognizeBoard(graph);
  const layout = board ? layOutBoard(graph, board, actors, sizes) : await layOutNetwork(graph, actors, sizes);
  return drawPage(picture, actors, layout);
}

function drawPage(
  { graph, title: fullTitle, witnessKind }: SolutionPicture,
  actors: Actor[],
  layout: Layout,
): string {
  const title = shorten(fullTitle, MAX_TITLE_CHARACTERS);
  const counts = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(edgeCount(graph), 'edge', 'edges')}.`;
  const note = layout.note ? `${counts} ${layout.note}` : counts;

  const scale = Math.min(1, MAX_DRAWING_SIDE / Math.max(layout.width, layout.height));
  const innerWidth = Math.max(
    MIN_DRAWING_WIDTH,
    scale * layout.width,
    1.08 * textWidth(title, TITLE_SIZE),
    textWidth(note, NOTE_SIZE),
  );
  const legend = drawLegend(actors, witnessKind, innerWidth);
  const legendTop = Math.ceil(HEADING_HEIGHT + scale * layout.height + MARGIN);
  const width = Math.ceil(innerWidth + 2 * MARGIN);
  const height = legendTop + legend.height + MARGIN / 2;
  const left = Math.round((width - scale * layout.width) / 2);

  const page = [
    textElement('title', {}, title),
    element('rect', { width, height, fill: 'white' }),
    textElement(
      'text',
      { x: MARGIN, y: 42, 'font-size': TITLE_SIZE, 'font-weight': 'bold', fill: INK },
      title,
    ),
    textElement('text', { x: MARGIN, y: 64, 'font-size': NOTE_SIZE, fill: MUTED_INK }, note),
    element(
      'g',
      { class: 'graph', transform: `translate(${left} ${HEADING_HEIGHT}) scale(${scale.toPrecision(4)})` },
      drawGraph(actors, layout),
    ),
    element('g', { transform: `translate(${MARGIN} ${legendTop})` }, legend.svg),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
  };
  return `${element('svg', attributes, `\n${page.join('\n')}\n`)}\n`;
}

function drawGraph(actors: readonly Actor[], layout: Layout): string {
  const { boxes } = layout;
  const colors = chooseColors(actors, boxes);
  const arrows = actors.flatMap(({ owner }, v) => {
    if (owner < 0 || owner === v) return [];
    return drawArrow(layout.route(owner, v), boxes[v], colors[v].strong, shownLabel(actors[owner]));
  });
  const vertices = actors.map((actor, v) => drawVertex(actor, boxes[v], colors[v]));
  return [layout.backdrop, ...arrows, ...vertices].join('\n');
}

function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
