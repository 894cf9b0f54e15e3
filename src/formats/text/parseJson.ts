import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { lastLine, lineAt, lineEnd } from './lines.js';
import { unexpected } from './wording.js';

/** A string's start, a bracket, a comma, a number too long to be exact, or one that only Python writes. */
const notable = /["[\]{},]|(?<![\w.+-])-?(?:\d{16}[\d.eE+-]*|NaN|Infinity)/g;

/** JSON.parse within the limits, with errors that name the line, and without rounding long ids. */
export function parseJson(source: string, limits: InputLimits): unknown {
  const text = vetted(source, limits);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = faultPosition(text, (error as Error).message);
    const found = text.slice(position, lineEnd(text, position));
    if (text.slice(position).trim() === '') throw unexpected('more JSON', undefined, lastLine(text));
    throw unexpected('valid JSON', found, lineAt(text, position));
  }
}

/** Checks the depth and the length of lists before they are built, and quotes the notable numbers. */
function vetted(source: string, limits: InputLimits): string {
  const longestList = limits.maxEdges > limits.maxVertices ? 'maxEdges' : 'maxVertices';
  const commasByDepth = [0];
  let text = '';
  let copied = 0;
  notable.lastIndex = 0;
  for (let match = notable.exec(source); match; match = notable.exec(source)) {
    const [token] = match;
    if (token === '"') notable.lastIndex = stringEnd(source, match.index);
    else if (token === ',') {
      enforceLimit(limits, longestList, 'The length of a list', ++commasByDepth[commasByDepth.length - 1]);
    } else if (token === '[' || token === '{') {
      enforceLimit(limits, 'maxNesting', 'The depth of nesting', commasByDepth.push(0) - 1);
    } else if (token === ']' || token === '}') commasByDepth.pop();
    else {
      text += `${source.slice(copied, match.index)}"${token}"`;
      copied = notable.lastIndex;
    }
  }
  return text + source.slice(copied);
}

function stringEnd(source: string, start: number): number {
  let at = start + 1;
  while (at < source.length && source[at] !== '"') at += source[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** V8 gives a position, or the fault with ten characters on either side, or says that the text ended. */
function faultPosition(text: string, message: string): number {
  const position = / at position (\d+)[^"]*$/.exec(message)?.[1];
  if (position) return Number(position);
  const context = /^Unexpected token '(.+?)', (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message);
  if (!context) return text.length;
  const [, token, isCutInFront, excerpt] = context;
  return Math.max(0, isCutInFront ? text.indexOf(excerpt) + 10 : text.indexOf(token));
}
