import sax from 'sax';

const { ENTITIES: namedCharacters } = sax as unknown as { ENTITIES: Record<string, string> };
const reference = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]\w{1,9}));/gi;

/** Character references and HTML's named characters, as GML and Pajek use them. Anything else stays. */
export function decodeEntities(text: string): string {
  return text.replace(reference, (whole, decimal?: string, hexadecimal?: string, name?: string) => {
    if (name) return Object.hasOwn(namedCharacters, name) ? namedCharacters[name] : whole;
    const code = decimal ? Number(decimal) : parseInt(hexadecimal ?? '', 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Writes each match of `special`, a global and Unicode pattern, as a character reference. */
export function encodeEntities(text: string, special: RegExp): string {
  return text.replace(special, (character) => `&#${character.codePointAt(0)};`);
}
