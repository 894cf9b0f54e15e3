import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultInputLimits } from '../../graph/inputLimits.js';
import { problemNames, problems } from '../../problems/problems.js';
import { defaultServiceLimits } from '../../runs/serviceLimits.js';
import { type Algorithm, algorithmNames, algorithms } from '../../solver/algorithms.js';
import { exitCodesHelp } from '../exitCodes.js';
import { FAMILY_HELP, FILE_HELP, formatList, parseFormat } from '../graphSource.js';
import { parseProblem } from '../problemName.js';
import { addLimitFlags } from '../limitFlags.js';
import { addServiceFlags, parseSeconds } from '../settings.js';
import { readRequest, type SolveFlags } from '../solve/readRequest.js';

const algorithmList = algorithmNames.map((name) => name.toLowerCase().replaceAll('_', '-'));

const problemLines = problemNames.map(
  (name) => `  ${problems[name].symbol.padEnd(7)}${problems[name].title}`,
);

const algorithmLines = algorithmNames.map((name, index) => {
  const { problem } = algorithms[name];
  return `  ${algorithmList[index].padEnd(28)}${problem ? problems[problem].symbol : 'every problem'}`;
});

const HELP = `
Problems:
${problemLines.join('\n')}

Algorithms:
${algorithmLines.join('\n')}

Examples:
  domchain solve network.gml --problem gamma
  domchain solve --family 'queen(7)' -p IR --svg queens.svg
  domchain solve sites.csv -p cds --capacity 3 --time-limit 5m
  domchain solve sites.csv -p cds --capacities capacities.csv --json
  domchain solve - -p gamma --pace < instance.gr

Ctrl-C stops the search and prints the best solution so far.
${exitCodesHelp}`;

function parseAlgorithm(text: string): Algorithm {
  const algorithm = algorithmNames.find((name) => name === text.toUpperCase().replaceAll('-', '_'));
  if (algorithm) return algorithm;
  throw new InvalidArgumentError(`Expected one of ${algorithmList.join(', ')}.`);
}

function parseFraction(text: string): number {
  const [numerator, denominator = 1, ...surplus] = text.split('/').map(Number);
  if (surplus.length === 0 && Number.isFinite(numerator / denominator)) return numerator / denominator;
  throw new InvalidArgumentError('Expected a number such as 0.2 or 1/6.');
}

export function solveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('solve one problem on one graph, with the same store and cache as the server')
    .argument('[file]', FILE_HELP)
    .option('--family <name>', FAMILY_HELP)
    .option('--format <format>', `the file's format, where it cannot be detected: ${formatList}`, parseFormat)
    .option('-p, --problem <problem>', 'what to compute, from the list below', parseProblem)
    .option('-a, --algorithm <name>', 'how to compute it (default: auto)', parseAlgorithm)
    .option('-c, --capacity <n>', 'how many neighbours each vertex may serve')
    .option('--capacities <file>', 'a CSV file of vertices and capacities; --capacity covers the rest')
    .option('-t, --time-limit <time>', 'in seconds, or with a unit, as in 10m or 2h', parseSeconds, 60)
    .option('--subset-fraction <c>', "the approximation scheme's c, below 1/3 (default: 1/6)", parseFraction)
    .option('--no-cache', 'start cold, whatever the store knows of the graph')
    .option('--json', 'print the whole answer as JSON')
    .addOption(new Option('--pace', "print the set in PACE's solution format").conflicts('json'))
    .option('--svg <file>', 'save a picture of the solution')
    .addHelpText('after', HELP);
  addServiceFlags(command, { logLevel: 'error', leastWorkers: 1 });
  const { maxQueueLength, maxTimeLimitSeconds, maxThreadMegabytes } = defaultServiceLimits;
  const runLimits = { maxQueueLength, maxTimeLimitSeconds, maxThreadMegabytes };
  const readLimits = addLimitFlags(command, { ...defaultInputLimits, ...runLimits });

  command.action(async (path: string | undefined, flags: SolveFlags) => {
    const limits = { ...defaultServiceLimits, ...readLimits() };
    const request = await readRequest(path, flags, limits);
    // Loaded here, so that help and mistakes are answered without the store's code.
    const { solveAndPrint } = await import('../solve/solveAndPrint.js');
    process.exitCode = await solveAndPrint(request, flags, limits);
  });
}
