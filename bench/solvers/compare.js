import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { problems } from '../../dist/problems/problems.js';
import { startChild } from './childProcess.js';
import { AUTO_IN_TEAM, fits, peers, solverNames } from './contestants.js';
import { readJsonLines } from './jsonLines.js';
import { plotProved } from './plot.js';
import { describeResult, detailsTable, findContradictions, summaryTable } from './report.js';
import { generateSuite, instancesOf, selectInstances } from './suite.js';

/** HiGHS overruns its time limit. After this much more, its process is ended. */
const GRACE_SECONDS = 8;
/** No suite can have this seed, so the warm-up never meets an instance that is timed. */
const WARM_UP_SEED = 0;
const WARM_UP_SECONDS = 0.03;

export async function compare(options) {
  const { seconds, results: files = [] } = options;
  const instances = selectInstances(options);
  if (instances.length === 0) throw new Error('No instance matches the options.');
  const results = files.filter(existsSync).flatMap(readJsonLines);
  for (const solver of options.reportOnly ? [] : chooseSolvers(options.solvers)) {
    const fitting = instances.filter(({ problem }) => fits(solver, problem));
    const run = peers[solver] ? runPeer : runOwn;
    for await (const [{ id, name, problem }, outcome] of run(solver, fitting, options)) {
      const proved =
        outcome.value !== undefined && outcome.value === outcome.bound && outcome.ms <= 1000 * seconds;
      const result = { id, name, problem, solver, seconds, proved, ...outcome };
      results.push(result);
      if (files.length > 0) appendFileSync(files[0], `${JSON.stringify(result)}\n`);
      console.error(`${solver}, ${problems[problem].symbol} of ${name}: ${describeResult(result)}`);
    }
  }

  const rows = instances.map((instance) => {
    const own = results.filter((result) => result.id === instance.id && result.seconds === seconds);
    return { ...instance, results: Object.fromEntries(own.map((result) => [result.solver, result])) };
  });
  console.log(`With a limit of ${seconds} s for each instance:\n\n${summaryTable(rows)}`);
  if (options.details) console.log(detailsTable(rows));
  if (options.plot) writeFileSync(options.plot, plotProved(rows, seconds));
  for (const contradiction of findContradictions(rows)) {
    console.error(contradiction);
    process.exitCode = 1;
  }
}

function chooseSolvers(wanted = solverNames.filter((name) => name !== AUTO_IN_TEAM)) {
  const missing = wanted.filter((name) => peers[name] && !peers[name].isInstalled());
  if (missing.length > 0) console.error(`Not installed, so left out: ${missing.join(', ')}.`);
  return wanted.filter((name) => !missing.includes(name));
}

async function* runPeer(peer, instances, { seconds }) {
  for (const instance of instances) {
    const child = await startChild('peerProcess.js', peer);
    const outcome = await child.ask({ instance, seconds }, seconds + GRACE_SECONDS);
    child.stop();
    yield [instance, outcome ?? {}];
  }
}

/** One process takes all instances, as a thread of the server does, after short runs on other graphs. */
async function* runOwn(solver, instances, { seconds, warmUp }) {
  if (instances.length === 0) return;
  const child = await startChild('ownProcess.js', solver);
  async function run(instance, limit) {
    const outcome = await child.ask({ instance, seconds: limit }, limit + GRACE_SECONDS);
    if (!outcome) throw new Error(`${solver} failed on ${instance.name}.`);
    return outcome;
  }
  try {
    for (const problem of new Set(warmUp ? instances.map((instance) => instance.problem) : [])) {
      for (const instance of instancesOf(problem, generateSuite(WARM_UP_SEED)).slice(0, 20)) {
        await run(instance, WARM_UP_SECONDS);
      }
    }
    for (const instance of instances) yield [instance, await run(instance, seconds)];
  } finally {
    child.stop();
  }
}
