import { UserError } from '../graph/userError.js';
import { systemReason } from './files.js';

/** What a terminal would obey, or reorder text for, instead of showing it. */
const controls = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** One line of text with its control characters spelled out, in a way that JSON reads back. */
export function printable(line: string): string {
  return line.replace(controls, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes a message to standard error. */
export function tell(message: string): void {
  console.error(`domchain: ${printable(message)}`);
}

/** Writes to standard output. A reader that has left, as `head` does, is no fault. */
export async function print(text: string): Promise<void> {
  // The callback gets the error too.
  process.stdout.once('error', () => {});
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    process.stdout.write(text, resolve),
  );
  if (error && error.code !== 'EPIPE') {
    throw new UserError('UNAVAILABLE', `Cannot write to standard output: ${systemReason(error)}.`);
  }
}

/** Overwrites the terminal's last line. It is cut to the width, since one that wraps would leave a trail. */
export function showStatus(line: string): void {
  const { stderr, env } = process;
  if (stderr.isTTY && env.TERM !== 'dumb')
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
}
