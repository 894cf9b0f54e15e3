import { basename } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { formatNames, formats, type GraphFormat } from '../formats/formats.js';
import type { InputLimits } from '../graph/inputLimits.js';
import { badInput } from '../graph/userError.js';
import { readBytes, STANDARD_STREAM } from './files.js';

// How solve and convert are told their graph.

export interface GraphFlags {
  readonly family?: string;
  readonly format?: GraphFormat;
}

type GraphSource = { family: string } | { bytes: Uint8Array; fileName?: string; format?: GraphFormat };

export const FILE_HELP = 'a graph file in any format, plain or gzipped, or - for standard input';
export const FAMILY_HELP = "a named graph in place of a file, such as 'queen(8)' or petersen";

export const formatList = formatNames.map((name) => name.toLowerCase().replaceAll('_', '-')).join(', ');

/** Takes a format's name or one of its extensions, in any case. */
export function parseFormat(text: string): GraphFormat {
  const bare = (name: string): string => name.toLowerCase().replace(/[-_.]/g, '');
  const format = formatNames.find((name) => [bare(name), ...formats[name].extensions].includes(bare(text)));
  if (format) return format;
  throw new InvalidArgumentError(`Expected one of ${formatList}.`);
}

export async function readGraphSource(
  path: string | undefined,
  { family, format }: GraphFlags,
  limits: InputLimits,
): Promise<GraphSource> {
  if (family !== undefined) {
    if (path !== undefined) throw badInput('Give a file or --family, and not both.');
    if (format) throw badInput('--format says how to read a file, so it does not go with --family.');
    return { family };
  }
  if (path === undefined) throw badInput('Give a graph: a file, - for standard input, or --family.');
  const fileName = path === STANDARD_STREAM ? undefined : basename(path);
  return { bytes: await readBytes(path, limits), fileName, format };
}
