// The solvers' benchmark. docs/performance.md has the method, and `npm run bench -- --help` the options.
import { Command, InvalidArgumentError } from 'commander';
import { problemNames, problems } from '../dist/problems/problems.js';
import { compare } from './solvers/compare.js';
import { solverNames } from './solvers/contestants.js';
import { measureGrowth } from './solvers/growth.js';
import { measureRatios } from './solvers/ratios.js';
import { measureScale } from './solvers/scale.js';

function positiveNumber(text) {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

/** Parses a list with commas. `choices` has pairs of a spelling and its meaning. */
const listOf = (choices) => (text) =>
  text.split(',').map((item) => {
    const found = choices.find(([spelling]) => spelling === item);
    if (found) return found[1];
    throw new InvalidArgumentError(`The choices are ${choices.map(([spelling]) => spelling).join(', ')}.`);
  });

const problemList = listOf(
  problemNames.flatMap((name) => [
    [problems[name].symbol, name],
    [name, name],
  ]),
);
const seedOption = ['--seed <number>', 'the seed of the generated graphs', positiveNumber, 1];
const program = new Command('npm run bench --');

program
  .command('compare', { isDefault: true })
  .description("run AUTO, the paper's algorithms and the installed peers side by side (the default)")
  .option(...seedOption)
  .option('--suite <file>', 'read the instances from JSON Lines instead')
  .option('--seconds <number>', 'the time limit of each run', positiveNumber, 1)
  .option(
    '--problems <list>',
    'such as IR,cds; one that the suite lacks is posed on all its graphs',
    problemList,
  )
  .option('--solvers <list>', solverNames.join(','), listOf(solverNames.map((name) => [name, name])))
  .option('--names <pattern>', 'only the instances whose names match')
  .option('--results <files...>', 'report on earlier results too, and add the new ones to the first file')
  .option('--no-warm-up', 'time our solvers from a cold start of their process')
  .option('--report-only', 'run nothing')
  .option('--details', 'also print a row for each instance')
  .option('--plot <file>', 'write an SVG plot of instances proved against time')
  .action(compare);
program
  .command('growth')
  .description("fit the growth of the node counts of the paper's algorithms")
  .option(...seedOption)
  .action(measureGrowth);
program
  .command('ratios')
  .description("measure the approximation scheme's ratios")
  .option(...seedOption)
  .action(measureRatios);
program
  .command('scale')
  .description('measure time and memory to the first solution and bound, up to 100,000 vertices')
  .option(...seedOption)
  .option('--problems <list>', 'such as IR,cds', problemList, problemNames)
  .action(measureScale);

await program.parseAsync();
