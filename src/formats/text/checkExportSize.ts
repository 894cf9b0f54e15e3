import { defaultInputLimits, enforceLimit } from '../../graph/inputLimits.js';

/** For formats that grow with the square of the number of vertices: we write nothing that we would not read. */
export function checkExportSize(format: string, bytes: number): void {
  enforceLimit(defaultInputLimits, 'maxUnpackedBytes', `The size of this graph as ${format}`, bytes);
}
