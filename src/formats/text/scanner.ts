import type { UserError } from '../../graph/userError.js';
import { lastLine, lineEnd } from './lines.js';
import { unexpected } from './wording.js';

/** A position in a text whose tokens are not bound to lines. It rests on the next token. */
export class Scanner {
  position = 0;
  line = 1;
  private nextLineBreak: number;

  constructor(readonly source: string) {
    this.nextLineBreak = lineEnd(source, 0);
    this.moveTo(0);
  }

  /** The next character, or undefined at the end. */
  peek(): string | undefined {
    return this.source[this.position];
  }

  /** Moves past `token` if it comes next. */
  accept(token: string): boolean {
    if (!this.source.startsWith(token, this.position)) return false;
    this.moveTo(this.position + token.length);
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`);
  }

  /** Moves past a match of the sticky pattern, and returns it. */
  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    if (!pattern.test(this.source)) return undefined;
    const end = pattern.lastIndex;
    this.moveTo(end);
    return this.source.slice(start, end);
  }

  /** Moves on past any white space and comments: after # or //, and between the marks of a block. */
  moveTo(position: number): void {
    const { source } = this;
    while (position < source.length) {
      const character = source[position];
      if (character <= ' ' || character === '\u00a0') position++;
      else if (character === '#' || (character === '/' && source[position + 1] === '/')) {
        position = lineEnd(source, position);
      } else if (character === '/' && source[position + 1] === '*') {
        const end = source.indexOf('*/', position + 2);
        if (end < 0) throw unexpected('the end of a comment', undefined, lastLine(source));
        position = end + 2;
      } else break;
    }
    this.position = position;
    for (; this.nextLineBreak < position; this.line++) {
      this.nextLineBreak = lineEnd(source, this.nextLineBreak + 1);
    }
  }

  unexpected(expected: string): UserError {
    const { source, position } = this;
    if (position >= source.length) return unexpected(expected, undefined, lastLine(source));
    return unexpected(expected, source.slice(position, this.nextLineBreak).trimEnd(), this.line);
  }
}
