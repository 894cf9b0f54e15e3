import type { Point } from './geometry.js';

// Users' text enters a picture only through `textElement`, and never as an attribute.

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const FIRST_CONTROL_PICTURE = 0x2400;

const rounded = (value: number): number => Math.round(value * 100) / 100;

export const coordinates = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

export function curve(from: Point, to: Point, control?: Point): string {
  return `M${coordinates(from)}${control ? `Q${coordinates(control)} ` : 'L'}${coordinates(to)}`;
}

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const list = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : value}"`)
    .join('');
  return children.length === 0 ? `<${name}${list}/>` : `<${name}${list}>${children.join('')}</${name}>`;
}

/** Characters that XML cannot hold, or that would not show, become visible stand-ins. */
export function textElement(name: 'text' | 'title', attributes: Attributes, text: string): string {
  const shown = text.replace(/[&<>\p{Control}\p{Surrogate}\uFFFE\uFFFF]/gu, (character) => {
    const code = character.charCodeAt(0);
    return ENTITIES[character] ?? (code < 32 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : '\uFFFD');
  });
  return element(name, attributes, shown);
}

export function shorten(text: string, maxCharacters: number): string {
  const characters = [...text.slice(0, 2 * maxCharacters + 1)];
  return characters.length <= maxCharacters ? text : `${characters.slice(0, maxCharacters - 1).join('')}…`;
}

/** An estimate, as the viewer picks the font. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'|!ijlftr]/.test(character)) ems += 0.34;
    else if (/[mwMW@%]/.test(character) || character >= '\u1100') ems += 1;
    else ems += /\p{Uppercase}/u.test(character) ? 0.74 : 0.6;
  }
  return ems * fontSize;
}
