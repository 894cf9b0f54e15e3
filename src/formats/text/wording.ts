import { badInput, quote, type UserError } from '../../graph/userError.js';

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** `found` is the user's text, or undefined at the end of the file. */
export function unexpected(expected: string, found: string | undefined, line?: number): UserError {
  return badInput(
    `Expected ${expected}, but ${found === undefined ? 'the file ends' : `found ${quote(found)}`}.`,
    line,
  );
}

/** The file holds another number of something than its header states. */
export function contradictsHeader(stated: string, found: number, line: number): UserError {
  return badInput(`Expected ${stated}, as the header says, but found ${found}.`, line);
}

export function severalGraphs(line?: number): UserError {
  return badInput('The file holds several graphs, but one was expected. Send them one at a time.', line);
}
