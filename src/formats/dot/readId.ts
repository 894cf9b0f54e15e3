import { decodeEntities } from '../text/entities.js';
import type { Scanner } from '../text/scanner.js';
import { unexpected } from '../text/wording.js';

const bareId = /-?[\d.][\w.]*|[\w.\u00a1-\uffff]+/y;

/** One of DOT's ids, if one comes next: a word, a number, quoted strings joined by +, or HTML. */
export function readId(scanner: Scanner): string | undefined {
  if (scanner.peek() === '<') return readHtml(scanner);
  if (scanner.peek() !== '"') return scanner.match(bareId);
  let id = readQuoted(scanner);
  while (scanner.accept('+')) {
    if (scanner.peek() !== '"') throw scanner.unexpected('a quoted string');
    id += readQuoted(scanner);
  }
  return id;
}

/** A backslash escapes a quote or a line end. Before anything else it stays, even before a backslash. */
function readQuoted(scanner: Scanner): string {
  const { source, position, line } = scanner;
  for (let at = position + 1; at < source.length; at += source[at] === '\\' ? 2 : 1) {
    if (source[at] !== '"') continue;
    scanner.moveTo(at + 1);
    return source.slice(position + 1, at).replace(/\\(?:(")|\r?\n)|(\\\\)/g, '$1$2');
  }
  throw unexpected('a closing quote', undefined, line);
}

/** Keeps the text between the tags. */
function readHtml(scanner: Scanner): string {
  const { source, position, line } = scanner;
  for (let at = position, depth = 0; at < source.length; at++) {
    if (source[at] === '<') depth++;
    else if (source[at] === '>' && --depth === 0) {
      scanner.moveTo(at + 1);
      return decodeEntities(source.slice(position + 1, at).replace(/<[^<>]*>/g, '')).trim();
    }
  }
  throw unexpected('a closing ">"', undefined, line);
}
