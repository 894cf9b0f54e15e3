import { CsvError, parse } from 'csv-parse/sync';
import { isComment, lineAt, lineEnd, linesOf, type Line } from '../text/lines.js';
import { unexpected } from '../text/wording.js';
import { checkFieldCount, MOST_FIELDS, quotedWords } from '../text/words.js';

/** A space stands for any run of white space. */
export type Delimiter = ',' | ';' | '\t' | '|' | ' ';

export interface Row extends Line {
  readonly cells: string[];
}

const CHUNK_LENGTH = 2 ** 13;
const csvOptions = {
  record_delimiter: ['\r\n', '\n'],
  trim: true,
  raw: true,
  relax_quotes: true,
  relax_column_count: true,
};

/** The rows of a table, comments included, without those whose cells are all empty. */
export function* rowsOf(source: string, delimiter: Delimiter): Generator<Row, undefined> {
  if (delimiter === ' ') {
    for (const { text, line } of linesOf(source)) yield { text, line, cells: splitAtSpaces(text, line) };
    return;
  }
  // Chunks keep the memory small, and let those without quotes be split several times faster.
  for (let start = 0, line = 1, length = CHUNK_LENGTH; start < source.length;) {
    const end = lineEnd(source, start + length);
    const chunk = source.slice(start, end);
    const rows = chunk.includes('"')
      ? parseQuoted(chunk, delimiter, line)
      : splitPlain(chunk, delimiter, line);
    if (typeof rows === 'number') {
      if (end === source.length || length > MOST_FIELDS) throw unexpected('a closing quote', undefined, rows);
      length = 2 * chunk.length;
      continue;
    }
    for (const row of rows) if (row.cells.some((cell) => cell !== '')) yield row;
    line += lineAt(chunk, chunk.length);
    start = end + 1;
    length = CHUNK_LENGTH;
  }
}

export function* contentRows(source: string, delimiter: Delimiter): Generator<Row, undefined> {
  for (const row of rowsOf(source, delimiter)) {
    if (!isComment(row.text) && !/^sep=.?$/.test(row.text)) yield row;
  }
}

function splitAtSpaces(text: string, line: number): string[] {
  if (isComment(text)) return [text];
  if (/["({#%]/.test(text)) return quotedWords(text, line);
  return checkFieldCount(text.split(/\s+/, MOST_FIELDS + 1));
}

function splitPlain(chunk: string, delimiter: Delimiter, firstLine: number): Row[] {
  const rows: Row[] = [];
  chunk.split('\n').forEach((raw, index) => {
    if (raw === '') return;
    const cells = checkFieldCount(raw.split(delimiter, MOST_FIELDS + 1)).map((cell) => cell.trim());
    rows.push({ text: raw.trim(), line: firstLine + index, cells });
  });
  return rows;
}

/** If the chunk ends inside quotes, gives the line on which that row starts. */
function parseQuoted(chunk: string, delimiter: Delimiter, firstLine: number): Row[] | number {
  if (chunk.length > MOST_FIELDS) checkFieldCount(chunk.split(delimiter, MOST_FIELDS + 1));
  try {
    const records = parse(chunk, { ...csvOptions, delimiter }) as unknown as {
      record: string[];
      raw: string;
    }[];
    let nextLine = firstLine;
    return records.map(({ record, raw }) => {
      const line = nextLine;
      nextLine += lineAt(raw, raw.length - 1);
      return { text: raw.trim(), line, cells: record };
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = String(error.raw);
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') {
      return firstLine + lineAt(chunk, chunk.length - row.length) - 1;
    }
    throw unexpected('a separator after the closing quote', row.trim(), firstLine + Number(error.lines) - 1);
  }
}
