import { createReadStream, fstatSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { badInput } from '../../graph/userError.js';
import { STANDARD_STREAM, unreadable } from '../files.js';

/** Opens a file, or else standard input. The size is unknown for a pipe. */
export function openInput(file: string | undefined): { input: Readable; inputBytes: number | undefined } {
  if (file === undefined && process.stdin.isTTY) {
    throw badInput(
      'There are no graphs to read. Name a file, or pipe them in: nauty-geng -c 8 | domchain sweep',
    );
  }
  const descriptor = file === undefined || file === STANDARD_STREAM ? 0 : openFile(file);
  const status = fstatSync(descriptor);
  if (status.isDirectory()) throw badInput('Expected a file of graphs, but got a folder.');
  return {
    input: descriptor === 0 ? process.stdin : createReadStream('', { fd: descriptor }),
    inputBytes: status.isFile() ? status.size : undefined,
  };
}

function openFile(file: string): number {
  try {
    return openSync(file, 'r');
  } catch (error) {
    throw unreadable(file, error);
  }
}
