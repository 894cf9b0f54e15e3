import { namedColumns } from './edgeColumns.js';
import type { Delimiter } from './rows.js';

/** Later ones are likelier to occur inside a cell. */
const candidates = ['\t', ';', ',', '|'] as const;

/** Quoted cells, tuples, and the attributes that NetworkX puts last. Separators in them do not count. */
const enclosed = /"[^"]*"|\([^()\n]*\)|(?<=\s)\{.*/g;

/** Picks the separator that splits the most of a table's first lines. A title may differ from the rest. */
export function detectDelimiter(openingLines: readonly string[]): Delimiter {
  const shown = openingLines.map(delimiterOfHeader).find(Boolean);
  if (shown) return shown;
  const lines = openingLines
    .join('\n')
    .replace(enclosed, 'x')
    .split('\n')
    .map((text) => text.replace(/\s#.*/, ''))
    .map((text) => text.replace(/([,;])\t/g, '$1'))
    .filter((text) => /[^\s,;|]/.test(text));
  const count = (test: (text: string) => boolean): number => lines.filter(test).length;
  if (count(isSpaceSeparated) === lines.length && count((text) => text.includes(' ')) > 0) return ' ';

  const counts = candidates.map((candidate) => count((text) => text.includes(candidate)));
  const most = Math.max(...counts);
  const best = candidates[counts.indexOf(most)];
  const lastLine = lines[lines.length - 1];
  const splitsTheRest =
    2 * most > lines.length || (most > 0 && lastLine.includes(best) && !/\s/.test(lastLine));
  return splitsTheRest ? best : ' ';
}

/** A first row that starts with an empty cell, or a header that names an edge's ends, leaves no doubt. */
function delimiterOfHeader(text: string, index: number): Delimiter | undefined {
  return candidates.find(
    (candidate) =>
      (index === 0 && text[0] === candidate) || namedColumns(text.replaceAll('"', '').split(candidate)),
  );
}

/** Numbers alone, two numbers first as in "1 2 0,5", or coordinates as in "0,0 0,1". */
function isSpaceSeparated(text: string): boolean {
  return /^[\d\s.e+-]+$|^\d+ +\d+\s|^\d+(?:,\d+)+(?: +\d+(?:,\d+)+)+$/.test(text);
}
