import { limitExceeded } from '../../graph/inputLimits.js';
import { unexpected } from './wording.js';

/** No graph within the limits needs more, and a line of nothing but separators could fill the memory. */
export const MOST_FIELDS = 2 ** 22;

export function checkFieldCount(fields: string[]): string[] {
  if (fields.length > MOST_FIELDS) {
    throw limitExceeded('maxFields', MOST_FIELDS, 'The number of fields in a line');
  }
  return fields;
}

/** Splits a trimmed line at white space, up to a comment at its end. */
export function words(text: string): string[] {
  if (text === '') return [];
  const comment = text.search(/\s[#%]/);
  const content = comment < 0 ? text : text.slice(0, comment).trimEnd();
  return checkFieldCount(content.split(/\s+/, MOST_FIELDS + 1));
}

/** A word, a tuple such as (0, 1), or the first quote of a quoted text. */
const nextWord = /"|\([^()]{0,200}\)(?!\S)|\S+/g;

/** As `words`, but keeps together quoted text, tuples, and the dictionary that NetworkX puts last. */
export function quotedWords(text: string, line: number): string[] {
  const found: string[] = [];
  nextWord.lastIndex = 0;
  for (let match = nextWord.exec(text); match; match = nextWord.exec(text)) {
    const [word] = match;
    if (found.length >= 2 && (word[0] === '#' || word === '%')) break;
    if (found.length >= 2 && word[0] === '{') return [...found, text.slice(match.index)];
    if (word === '"') {
      const end = closingQuote(text, match.index, line);
      found.push(text.slice(match.index + 1, end).replace(/["\\]"/g, '"'));
      nextWord.lastIndex = end + 1;
    } else found.push(word);
    checkFieldCount(found);
  }
  return found;
}

/** Quotes inside are doubled or follow a backslash. The last one ends a word. */
function closingQuote(text: string, opening: number, line: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (text[at + 1] === '"' && text[at - 1] !== '\\') at++;
    else if (at + 1 === text.length || (text[at - 1] !== '\\' && /\s/.test(text[at + 1]))) return at;
  }
  throw unexpected('a closing quote', text.slice(opening), line);
}
