// graph6 and sparse6 are Brendan McKay's formats. Each character holds six bits, as its code minus 63.
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import { unexpected } from '../text/wording.js';

export const BIAS = 63;
const LONGER_COUNT = 63;

export function sixBitsAt(text: string, at: number, line: number): number {
  const bits = text.charCodeAt(at) - BIAS;
  if (bits >= 0 && bits < 64) return bits;
  if (at >= text.length) throw badInput('Expected the number of vertices, but the line ends.', line);
  throw unexpected(`a character from "?" to "~" in column ${at + 1}`, text[at], line);
}

/** The count takes 1, 4 or 8 characters from `start`; `end` is where the edges begin. */
export function readVertexCount(
  text: string,
  start: number,
  line: number,
  limits: InputLimits,
): { vertexCount: number; end: number } {
  let at = start;
  while (at < start + 2 && sixBitsAt(text, at, line) === LONGER_COUNT) at++;
  const end = at + (at === start ? 1 : 3 * (at - start));
  let vertexCount = 0;
  for (; at < end; at++) vertexCount = vertexCount * 64 + sixBitsAt(text, at, line);
  enforceLimit(limits, 'maxVertices', 'The number of vertices', vertexCount);
  return { vertexCount, end };
}

export function writeVertexCount(count: number): string {
  const digits = (length: number): string =>
    sixBitText(Uint8Array.from({ length }, (_, at) => (count / 64 ** (length - 1 - at)) % 64));
  if (count < LONGER_COUNT) return digits(1);
  return count < LONGER_COUNT * 64 ** 2 ? `~${digits(3)}` : `~~${digits(6)}`;
}

export function sixBitText(groups: Uint8Array): string {
  return Buffer.from(groups.map((bits) => bits + BIAS).buffer).toString('latin1');
}
