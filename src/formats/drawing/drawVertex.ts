import type { Actor, Role } from './actors.js';
import type { Box, Size } from './geometry.js';
import { type Color, EDGE_COLOR, INK, MUTED_INK } from './palette.js';
import { element, shorten, textElement, textWidth } from './svg.js';

const FONT_SIZE = 12;
const MAX_LABEL_CHARACTERS = 16;
const MAX_TOOLTIP_CHARACTERS = 1000;
const RING_GAP = 3.5;
const MEMBER_CORNER = 6;

const isMember = (role: Role): boolean => role === 'member' || role === 'selfPrivateMember';
const hasRing = (role: Role): boolean => role === 'privateNeighbor' || role === 'selfPrivateMember';
const loadText = ({ load }: Actor): string => (load ? `${load.used}/${load.capacity}` : '');

export const shownLabel = ({ label }: Actor): string => shorten(label, MAX_LABEL_CHARACTERS);

export function vertexSize(actor: Actor): Size {
  const height = actor.load ? 44 : isMember(actor.role) ? 32 : 27;
  const textRoom = Math.max(textWidth(shownLabel(actor), FONT_SIZE), textWidth(loadText(actor), FONT_SIZE));
  const width = Math.max(height, isMember(actor.role) ? 1.08 * textRoom + 12 : 1.08 * textRoom + 8);
  const ring = hasRing(actor.role) ? 2 * RING_GAP : 0;
  return { width: width + ring, height: height + ring };
}

/** Members are dark and square, all others light and round, so that print in grey loses nothing. */
export function drawVertex(actor: Actor, box: Box, color: Color): string {
  const { role } = actor;
  const inset = hasRing(role) ? RING_GAP : 0;
  const outline = (by: number, paint: Record<string, string | number | undefined>): string =>
    element('rect', {
      x: box.x - box.width / 2 + by,
      y: box.y - box.height / 2 + by,
      width: box.width - 2 * by,
      height: box.height - 2 * by,
      rx: (isMember(role) ? MEMBER_CORNER + inset : box.height / 2) - by,
      ...paint,
    });
  const label = textElement(
    'text',
    {
      x: box.x,
      y: box.y + (actor.load ? -7 : 0.35 * FONT_SIZE),
      'font-size': FONT_SIZE,
      'font-weight': isMember(role) ? 'bold' : undefined,
      fill: isMember(role) ? 'white' : actor.owner < 0 ? MUTED_INK : INK,
    },
    shownLabel(actor),
  );
  return element(
    'g',
    { class: role, 'text-anchor': 'middle' },
    textElement('title', {}, shorten(actor.label, MAX_TOOLTIP_CHARACTERS)),
    hasRing(role) ? outline(0, { fill: 'white', stroke: color.strong, 'stroke-width': 1.6 }) : '',
    outline(inset, paintOf(role, color)),
    label,
    drawLoad(actor, box),
  );
}

function paintOf(role: Role, { strong, tint }: Color): Record<string, string | number> {
  if (isMember(role)) return { fill: strong };
  if (role === 'undominated')
    return { fill: 'white', stroke: INK, 'stroke-width': 1.3, 'stroke-dasharray': '3 3' };
  if (role === 'dominated') return { fill: tint, stroke: EDGE_COLOR };
  return { fill: tint, stroke: strong, 'stroke-width': 1.2 };
}

function drawLoad(actor: Actor, { x, y, width }: Box): string {
  if (!actor.load) return '';
  const { used, capacity } = actor.load;
  const gauge = { x: x - width / 2 + 6, y: y + 12, width: width - 12, height: 4, rx: 2, fill: 'white' };
  return [
    textElement('text', { x, y: y + 7, 'font-size': 11, fill: 'white' }, loadText(actor)),
    element('rect', { ...gauge, opacity: 0.3 }),
    element('rect', { ...gauge, width: capacity > 0 ? (gauge.width * used) / capacity : gauge.width }),
  ].join('');
}
