import type { InputLimits } from '../graph/inputLimits.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import { formats, type GraphFormat } from './formats.js';
import { readAnyFormat } from './readAnyFormat.js';
import { decodeText } from './text/decodeText.js';

export interface GraphFile {
  /** Text, or bytes in any common encoding, plain or gzipped. */
  readonly content: string | Uint8Array;
  readonly fileName?: string;
  /** Detected when omitted. */
  readonly format?: GraphFormat;
}

export function readGraph({ content, fileName, format }: GraphFile, limits: InputLimits): LabelledGraph {
  const { text, warnings } = decodeText(content, limits);
  const result = format ? formats[format].read(text, limits) : readAnyFormat(text, fileName, limits);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
