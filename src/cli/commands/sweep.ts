import { type Command, Option } from 'commander';
import type { Problem } from '../../problems/problems.js';
import { defaultServiceLimits } from '../../runs/serviceLimits.js';
import { parseProblem, problemSymbols } from '../problemName.js';
import { addLimitFlags } from '../limitFlags.js';
import { addServiceFlags, parseSeconds, wholeNumber } from '../settings.js';
import { type Condition, parseCondition } from '../sweep/parseCondition.js';
import { reports } from '../sweep/reports.js';
import type { SweepFlags } from '../sweep/runSweep.js';

const HELP = `
A condition compares numbers, problems, n (vertices) and m (edges), in exact arithmetic.
It may use + - * / floor() ceil(), < <= = != >= >, "and", "or" and brackets.

Exit codes: 0 all is proved, 1 failure, 2 bad input, 3 a value is unproved, 130 interrupted.

Examples:
  nauty-geng -c 8 | domchain sweep --problems ir,gamma --where 'ir < gamma'
  nauty-geng -c -d3 -D3 16 | domchain sweep --where 'IR - Gamma >= 2' --no-store
  nauty-geng 7 | domchain sweep --format distributions
  domchain sweep trees.s6 --problems cds,gamma --capacity 2 --format csv > values.csv`;

function problemList(text: string, earlier: Problem[] = []): Problem[] {
  return [...earlier, ...text.split(',').map((name) => parseProblem(name.trim()))];
}

function conditionList(text: string, earlier: Condition[] = []): Condition[] {
  return [...earlier, parseCondition(text)];
}

export function sweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('solve many graphs, and print those that meet a condition')
    .argument('[file]', 'graph6 or sparse6, one graph a line (default: standard input)')
    .option(
      '--problems <list>',
      `some of ${problemSymbols} (default: those in --where, or else all)`,
      problemList,
    )
    .option('--where <condition>', "print only the graphs that meet it, such as 'ir < gamma'", conditionList)
    .addOption(
      new Option('--format <format>', 'what to print').choices(Object.keys(reports)).default('graph6'),
    )
    .option('--capacity <n>', "every vertex's capacity, for cds", wholeNumber(0))
    .option('--time-limit <seconds>', 'for each graph and problem', parseSeconds, 10)
    .option('--name <name>', 'the name of the stored sweep')
    .option('--no-store', 'neither read nor write the store, which is much faster')
    .addHelpText('after', HELP);
  addServiceFlags(command, { logLevel: 'warn', leastWorkers: 1 });
  const { maxVertices, maxEdges, maxUnpackedBytes, maxThreadMegabytes } = defaultServiceLimits;
  const readLimits = addLimitFlags(command, { maxVertices, maxEdges, maxUnpackedBytes, maxThreadMegabytes });

  command.action(async (file: string | undefined, flags: SweepFlags) => {
    const { runSweep } = await import('../sweep/runSweep.js');
    process.exitCode = await runSweep(file, flags, { ...defaultServiceLimits, ...readLimits() });
  });
}
