import { draw, exportGraph, findWitness, verify } from './inspect.js';
import { ingest } from './ingest.js';
import { pose } from './pose.js';
import { readSweepPart } from './readSweepPart.js';
import { search } from './search.js';
import { evaluateLines, labelLines, solveLines } from './sweepLines.js';

/** The work that threads do. A task takes and returns plain data, and never touches the store. */
export const tasks = {
  ingest,
  pose,
  search,
  verify,
  findWitness,
  draw,
  exportGraph,
  readSweepPart,
  labelLines,
  solveLines,
  evaluateLines,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
