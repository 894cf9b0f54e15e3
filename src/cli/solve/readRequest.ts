import { readCapacities } from '../../formats/readCapacities.js';
import { isReal, parseReal } from '../../formats/text/numbers.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import { badInput, UserError } from '../../graph/userError.js';
import { type Problem, problemNames, problems } from '../../problems/problems.js';
import type { RunRequest } from '../../runs/submitRun.js';
import type { CapacitiesInput } from '../../runs/tasks/capacities.js';
import { type Algorithm, checkAlgorithm } from '../../solver/algorithms.js';
import { checkWritable, readBytes, STANDARD_STREAM } from '../files.js';
import { type GraphFlags, readGraphSource } from '../graphSource.js';
import { problemSymbols } from '../problemName.js';
import type { ServiceFlags } from '../settings.js';
import { tell } from '../terminal.js';

export interface SolveFlags extends ServiceFlags, GraphFlags {
  readonly problem?: Problem;
  readonly algorithm?: Algorithm;
  readonly capacity?: string;
  readonly capacities?: string;
  readonly timeLimit: number;
  readonly subsetFraction?: number;
  readonly cache: boolean;
  readonly json?: boolean;
  readonly pace?: boolean;
  readonly svg?: string;
}

/** Checks the flags and reads the files that they name, all before the store is opened. */
export async function readRequest(
  path: string | undefined,
  flags: SolveFlags,
  limits: InputLimits,
): Promise<RunRequest> {
  const { algorithm = 'AUTO', subsetFraction, timeLimit, cache, svg } = flags;
  const capacitySources = [flags.capacity, flags.capacities].filter((source) => source !== undefined);
  const implied = problemNames.find((name) => problems[name].usesCapacities && capacitySources.length > 0);
  const problem = flags.problem ?? implied;
  if (!problem) throw badInput(`Say what to compute with --problem: one of ${problemSymbols}.`);
  checkAlgorithm(problem, algorithm, subsetFraction);
  if (path === STANDARD_STREAM && capacitySources.includes(path)) {
    throw badInput('Standard input can hold the graph or the capacities, but not both.');
  }
  if (svg === STANDARD_STREAM) throw badInput('--svg needs a file, since standard output has the answer.');
  if (svg !== undefined) await checkWritable(svg);

  const capacities = await readCapacitySources(capacitySources, limits);
  const { usesCapacities, title } = problems[problem];
  if (capacities && !usesCapacities) tell(`warning: Capacities do not affect the ${title}.`);
  const graph = { input: await readGraphSource(path, flags, limits) };
  return {
    graph,
    problem,
    algorithm,
    capacities,
    subsetFraction,
    timeLimitSeconds: timeLimit,
    useCache: cache,
  };
}

/** The two flags are easily mixed up, so each takes a number or a file. */
async function readCapacitySources(
  sources: string[],
  limits: InputLimits,
): Promise<CapacitiesInput | undefined> {
  if (sources.length === 0) return undefined;
  const numbers = sources.filter(isReal).map(parseReal);
  const paths = sources.filter((source) => !isReal(source));
  if (numbers.length > 1 || paths.length > 1) {
    throw badInput('--capacity and --capacities together take one number and one file.');
  }
  return { default: numbers[0], vertices: paths.length > 0 ? await readTable(paths[0], limits) : undefined };
}

async function readTable(path: string, limits: InputLimits): Promise<CapacitiesInput['vertices']> {
  const bytes = await readBytes(path, limits);
  try {
    return readCapacities(bytes, limits);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // Without the name, its line would be looked for in the graph's file.
    throw new UserError(error.code, `${path}: ${error.message}`, error.details);
  }
}
