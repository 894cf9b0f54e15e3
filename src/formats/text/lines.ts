export interface Line {
  /** Without the white space around it. */
  readonly text: string;
  readonly line: number;
}

export function isComment(text: string): boolean {
  return text[0] === '#' || text[0] === '%' || text.startsWith('//');
}

/** The lines of a text, one at a time. */
export function* linesOf(
  source: string,
  isWanted: (text: string) => boolean = (text) => text !== '',
): Generator<Line, undefined> {
  for (let start = 0, line = 1; start < source.length; line++) {
    const end = lineEnd(source, start);
    const text = source.slice(start, end).trim();
    if (isWanted(text)) yield { text, line };
    start = end + 1;
  }
}

/** The lines that are neither blank nor comments. */
export function contentLines(source: string): Generator<Line, undefined> {
  return linesOf(source, (text) => text !== '' && !isComment(text));
}

export function lineEnd(source: string, from: number): number {
  const end = source.indexOf('\n', from);
  return end < 0 ? source.length : end;
}

/** The number of the line that holds a position. */
export function lineAt(source: string, position: number): number {
  let line = 1;
  for (let at = source.indexOf('\n'); at >= 0 && at < position; at = source.indexOf('\n', at + 1)) line++;
  return line;
}

export function lastLine(source: string): number {
  return lineAt(source, source.trimEnd().length);
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
