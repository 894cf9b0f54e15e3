import { limitExceeded } from '../../graph/inputLimits.js';

/** No graph within the limits needs more, and a line of nothing but separators could fill the memory. */
export const MOST_FIELDS = 2 ** 22;

export function checkFieldCount(fields: string[]): string[] {
  if (fields.length > MOST_FIELDS)
    throw limitExceeded('maxFields', MOST_FIELDS, 'The number of fields in a line');
  return fields;
}

/** Splits a trimmed line at white space, up to a comment at its end. */
export function words(text: string): string[] {
  if (text === '') return [];
  const comment = text.search(/\s[#%]/);
  const content = comment < 0 ? text : text.slice(0, comment).trimEnd();
  return checkFieldCount(content.split(/\s+/, MOST_FIELDS + 1));
}

/**
 * Splits at white space, but keeps together what is in double quotes, and a tuple such as (0, 1).
 * A quote or bracket that is not closed is an ordinary character.
 */
export function quotedWords(text: string): string[] {
  const found: string[] = [];
  for (const [word, quoted] of text.matchAll(
    /"((?:[^"\\]|\\.|""){0,4000}|[^"]{0,4000})"(?!\S)|\([^()]{0,200}\)(?!\S)|\S+/g,
  )) {
    if (found.length >= 2 && word[0] === '#') break;
    found.push(quoted?.replace(/["\\]"/g, '"') ?? word);
    checkFieldCount(found);
  }
  return found;
}
