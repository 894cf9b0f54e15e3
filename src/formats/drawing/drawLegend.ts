import type { Actor, Role, SolutionPicture } from './actors.js';
import { drawArrow } from './drawArrow.js';
import { drawVertex, vertexSize } from './drawVertex.js';
import { INK, NEUTRAL } from './palette.js';
import { element, textElement, textWidth } from './svg.js';

const FONT_SIZE = 13;
const ROW_HEIGHT = 40;
const SYMBOL_SCALE = 0.75;
const TEXT_GAP = 8;
const ENTRY_GAP = 22;

const ROLE_MEANINGS: Readonly<Record<Role, string>> = {
  member: 'member',
  selfPrivateMember: 'member that is its own private neighbour',
  privateNeighbor: 'private neighbour',
  served: 'outside the set',
  dominated: 'dominated',
  undominated: 'not dominated',
};

const ARROW_MEANINGS: Readonly<Record<SolutionPicture['witnessKind'], string>> = {
  assignment: 'serves',
  dominator: 'dominates',
  privateNeighbor: 'alone dominates',
};

interface Entry {
  /** Drawn from the origin to the right. */
  readonly symbol: string;
  readonly symbolWidth: number;
  readonly meaning: string;
}

/** Explains the symbols that the picture uses, in rows of at most the given width. */
export function drawLegend(
  actors: readonly Actor[],
  witnessKind: SolutionPicture['witnessKind'],
  width: number,
): { svg: string; height: number } {
  const entries = Object.keys(ROLE_MEANINGS).flatMap((role) => {
    const example = actors.find((actor) => actor.role === role);
    return example ? [roleEntry(example)] : [];
  });
  if (actors.some(({ owner }, v) => owner >= 0 && owner !== v)) {
    const symbol = drawArrow(
      { start: { x: 0, y: 0 } },
      { x: 44, y: 0, width: 1, height: 1 },
      NEUTRAL.strong,
      '',
    );
    entries.push({ symbol, symbolWidth: 44, meaning: ARROW_MEANINGS[witnessKind] });
  }

  let [left, middle] = [0, ROW_HEIGHT / 2];
  const drawn = entries.map(({ symbol, symbolWidth, meaning }) => {
    const textOffset = SYMBOL_SCALE * symbolWidth + TEXT_GAP;
    const entryWidth = textOffset + textWidth(meaning, FONT_SIZE);
    if (left + entryWidth > width) [left, middle] = [0, middle + ROW_HEIGHT];
    const svg =
      element('g', { transform: `translate(${Math.round(left)} ${middle}) scale(${SYMBOL_SCALE})` }, symbol) +
      textElement('text', { x: left + textOffset, y: middle + 0.35 * FONT_SIZE }, meaning);
    left += entryWidth + ENTRY_GAP;
    return svg;
  });
  return {
    svg: element('g', { class: 'legend', 'font-size': FONT_SIZE, fill: INK }, ...drawn),
    height: middle + ROW_HEIGHT / 2,
  };
}

function roleEntry({ role, load }: Actor): Entry {
  const sample: Actor = { label: load ? 'v' : '', role, owner: -1, load: load && { used: 2, capacity: 3 } };
  const size = vertexSize(sample);
  return {
    symbol: drawVertex(sample, { ...size, x: size.width / 2, y: 0 }, NEUTRAL),
    symbolWidth: size.width,
    meaning: load ? 'member that serves 2 and has capacity 3' : ROLE_MEANINGS[role],
  };
}
