import { isComment, linesOf } from './lines.js';

/** The start of a file, from which its format is told. */
export interface Opening {
  readonly text: string;
  /** The comments above the first other line. */
  readonly comments: readonly string[];
  /** The first lines that are neither blank nor comments. Very long ones are cut. */
  readonly lines: readonly string[];
}

const LINE_COUNT = 40;
const LINE_LENGTH = 2_000;
const COMMENT_COUNT = 200;

export function openingOf(text: string): Opening {
  const comments: string[] = [];
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    const start = line.text.slice(0, LINE_LENGTH);
    if (!isComment(start)) lines.push(start);
    else if (lines.length === 0 && comments.length < COMMENT_COUNT) comments.push(start);
    if (lines.length === LINE_COUNT) break;
  }
  return { text, comments, lines };
}
