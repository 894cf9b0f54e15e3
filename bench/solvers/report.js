import { problems } from '../../dist/problems/problems.js';
import { AUTO_IN_TEAM, peers, solverNames } from './contestants.js';
import { markdownTable } from './markdownTable.js';
import { geometricMean } from './statistics.js';

// A row is an instance with its `results` by solver.

/** Our time counts as at least this, so that instances solved at once do not swell a ratio. */
const FLOOR_MS = 5;
/** Shorter runs say little of what a second thread gains. */
const LONG_RUN_MS = 250;

const isBetter = (problem, size, than) =>
  problems[problem].direction === 'minimize' ? size < than : size > than;
const peerResults = (row) => Object.values(row.results).filter(({ solver }) => peers[solver]);
const peerProofs = (row) => peerResults(row).filter(({ proved }) => proved);
const times = (ratios) =>
  ratios.length === 0 ? '' : `${Number(geometricMean(ratios).toPrecision(3))} times, on ${ratios.length}`;

export const solversIn = (rows) => solverNames.filter((solver) => rows.some((row) => row.results[solver]));

export function groupByProblem(rows) {
  const names = [...new Set(rows.map((row) => row.problem))];
  return names.map((problem) => ({
    ...problems[problem],
    rows: rows.filter((row) => row.problem === problem),
  }));
}

function provedBy(solver, rows) {
  const tried = rows.filter((row) => row.results[solver]);
  return tried.length === 0
    ? ''
    : `${tried.filter((row) => row.results[solver].proved).length} of ${tried.length}`;
}

/** Each is given the rows that both AUTO and a peer have tried. */
const againstPeers = {
  'Proved by any peer': (rows) =>
    `${rows.filter((row) => peerProofs(row).length > 0).length} of ${rows.length}`,
  'Proved by a peer but not by AUTO': (rows) =>
    rows.filter((row) => peerProofs(row).length > 0 && !row.results.AUTO.proved).length,
  "AUTO's speed over the best peer": (rows) => {
    const both = rows.filter((row) => peerProofs(row).length > 0 && row.results.AUTO.proved);
    const bestPeerMs = (row) => Math.min(...peerProofs(row).map(({ ms }) => ms));
    return times(both.map((row) => bestPeerMs(row) / Math.max(FLOOR_MS, row.results.AUTO.ms)));
  },
  'Unproved, and as good as every peer': (rows) => {
    const unproved = rows.filter((row) => !row.results.AUTO.proved);
    const beaten = (row) =>
      peerResults(row).some(({ value }) => isBetter(row.problem, value, row.results.AUTO.value));
    return `${unproved.filter((row) => !beaten(row)).length} of ${unproved.length}`;
  },
};

function secondThreadGain(rows) {
  const pairs = rows.map(({ results }) => [results.AUTO, results[AUTO_IN_TEAM]]);
  const long = pairs.filter(([alone, helped]) => alone?.proved && helped?.proved && alone.ms >= LONG_RUN_MS);
  return times(long.map(([alone, helped]) => alone.ms / helped.ms));
}

function peakMemory(rows) {
  const peaks = rows.flatMap(({ results }) => results.AUTO?.peakMegabytes ?? []);
  return peaks.length === 0 ? '' : `${Math.max(...peaks)} MB`;
}

export function summaryTable(allRows) {
  const groups = groupByProblem(allRows);
  const line = (title, measure) => [title, ...groups.map(({ rows }) => measure(rows))];
  const onContested = (measure) => (rows) => {
    const contested = rows.filter((row) => row.results.AUTO && peerResults(row).length > 0);
    return contested.length === 0 ? '' : measure(contested);
  };
  const lines = [
    ...solversIn(allRows).map((solver) => line(`Proved by ${solver}`, (rows) => provedBy(solver, rows))),
    ...Object.entries(againstPeers).map(([title, measure]) => line(title, onContested(measure))),
    line("AUTO's speed with a second thread", secondThreadGain),
    line("Peak memory of AUTO's process so far", peakMemory),
  ];
  const filled = lines.filter(([, ...cells]) => cells.some((cell) => cell !== ''));
  return markdownTable([['', ...groups.map(({ symbol }) => symbol)], ...filled]);
}

export function describeResult({ proved, value, bound, ms }) {
  if (proved) return `${value} in ${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  return `${value ?? 'none'}, ${bound === undefined ? 'unproved' : `bound ${bound}`}`;
}

export function detailsTable(rows) {
  const solvers = solversIn(rows);
  const cells = ({ results }) =>
    solvers.map((solver) => (results[solver] ? describeResult(results[solver]) : ''));
  return markdownTable([
    ['Problem', 'Instance', ...solvers],
    ...rows.map((row) => [problems[row.problem].symbol, row.name, ...cells(row)]),
  ]);
}

/** No solution may beat a bound, whether it comes from a solver or from the suite's `known` range. */
export function findContradictions(rows) {
  return rows.flatMap(({ name, problem, known = [], results }) => {
    const [low, high] = known.map((side) => side ?? undefined);
    const range =
      problems[problem].direction === 'minimize' ? { value: high, bound: low } : { value: low, bound: high };
    const claims = [...Object.values(results), { solver: 'the suite', ...range }];
    return claims.flatMap((finder) =>
      claims
        .filter((prover) => isBetter(problem, finder.value, prover.bound))
        .map(
          (prover) =>
            `${problem} of ${name}: ${finder.solver} has a solution of ${finder.value}, but ${prover.solver} has the bound ${prover.bound}.`,
        ),
    );
  });
}
