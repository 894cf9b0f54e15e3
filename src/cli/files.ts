import { constants, createReadStream } from 'node:fs';
import { access, rm, stat, writeFile } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { enforceLimit, type InputLimits } from '../graph/inputLimits.js';
import { badInput, UserError } from '../graph/userError.js';

/** In place of a path: standard input or output. */
export const STANDARD_STREAM = '-';

/** Such as "no such file or directory". */
export function systemReason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export function unreadable(path: string, error: unknown): UserError {
  return badInput(`Cannot read "${path}": ${systemReason(error)}.`);
}

/** Stops at the size limit, since a pipe or a device may never end. */
export async function readBytes(path: string, limits: InputLimits): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
      size += (chunk as Buffer).length;
      enforceLimit(limits, 'maxUnpackedBytes', 'The number of bytes read so far', size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw error instanceof UserError ? error : unreadable(path, error);
  }
  return Buffer.concat(chunks);
}

/** Refuses a path before any work is spent on its content, and leaves it as it was. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw badInput(`Cannot write "${path}": it is a directory.`);
  try {
    if (existing) return await access(path, constants.W_OK);
    await writeFile(path, '', { flag: 'wx' });
    await rm(path);
  } catch (error) {
    throw badInput(`Cannot write "${path}": ${systemReason(error)}.`);
  }
}

export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch((error: unknown) => {
    throw new UserError('UNAVAILABLE', `Cannot write "${path}": ${systemReason(error)}.`);
  });
}
