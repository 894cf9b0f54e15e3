// Sweeps all graphs on 8 and on 9 vertices with the six problems of the chain, and prints Markdown.
// Needs nauty's geng. `node bench/sweeps.js 7 8` picks other sizes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { problemNames, problems } from '../dist/problems/problems.js';
import { markdownTable } from './solvers/markdownTable.js';

const BIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const CHAIN = problemNames.filter((problem) => problems[problem].chainPosition !== undefined);
const SINGLE_GRAPHS = 100;
const POLL_MS = 50;

const REPORT_USAGE = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

function allGraphs(vertexCount) {
  for (const command of ['nauty-geng', 'geng']) {
    const { status, stdout } = spawnSync(command, ['-q', vertexCount], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status === 0) return stdout.trim().split('\n');
  }
  throw new Error('This benchmark needs geng. On Debian: apt-get install nauty');
}

/** `usage` resolves when the process has ended. */
function launch(args) {
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, BIN, ...args]);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const usage = once(child, 'close').then(([code]) => {
    if (code !== 0) throw new Error(`domchain ${args[0]} failed: ${log}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(log.trim().split('\n').at(-1));
    return { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  });
  return { child, usage };
}

async function timed(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

async function throughCommand(lines, flags) {
  const { child, usage } = launch(['sweep', '--problems', CHAIN.join(), '--where', 'ir < gamma', ...flags]);
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  child.stdin.end(lines.join('\n'));
  return { seconds: await timed(() => usage), ...(await usage), matches: output.split('\n').length - 1 };
}

async function throughApi(lines, file) {
  const { child, usage } = launch(['serve', '--port', '0', '--database', file]);
  const [url] = /http:\S+/.exec(await Promise.race([once(child.stdout, 'data'), usage]));
  async function ask(query, variables) {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const { data, errors } = await (
      await fetch(url, { ...request, body: JSON.stringify({ query, variables }) })
    ).json();
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  }
  let figures;
  try {
    figures = { ...(await singleSolves(ask, lines)), ...(await sweep(ask, lines)), ...(await search(ask)) };
  } finally {
    child.kill();
  }
  return { ...figures, ...(await usage), bytes: statSync(file).size };
}

/** One request after another, on an even sample. A first sample warms the server up. */
async function singleSolves(ask, lines) {
  async function solveSample(shift) {
    for (let index = 0; index < SINGLE_GRAPHS; index++) {
      const text = lines[Math.floor(((index + shift) * lines.length) / SINGLE_GRAPHS)];
      for (const problem of CHAIN) {
        const input = { graph: { text, format: 'GRAPH6' }, problem, waitSeconds: 60 };
        await ask('mutation ($input: SolveInput!) { solve(input: $input) { solution { size } } }', { input });
      }
    }
  }
  await solveSample(0);
  return { singleSeconds: (await timed(() => solveSample(0.5))) / SINGLE_GRAPHS };
}

async function sweep(ask, lines) {
  const waits = [];
  const seconds = await timed(async () => {
    const input = { text: lines.join('\n'), problems: CHAIN };
    const { id } = await ask('mutation ($input: SweepInput!) { startSweep(input: $input) { id } }', {
      input,
    });
    for (let status; status !== 'COMPLETED'; await sleep(POLL_MS)) {
      waits.push(await timed(async () => ({ status } = await ask(`{ sweep(id: "${id}") { status } }`))));
      if (status === 'FAILED') throw new Error('The sweep failed.');
    }
  });
  return { seconds, waits: waits.sort((a, b) => a - b) };
}

async function search(ask) {
  const where = '{ problem: LOWER_IRREDUNDANCE, comparison: LT, otherProblem: DOMINATION }';
  const query = `{ graphs(filter: { sweepId: "sweep_1", where: [${where}] }) { totalCount } }`;
  let matches;
  const searchSeconds = await timed(async () => (matches = (await ask(query)).totalCount));
  return { searchSeconds, matches };
}

async function measure(vertexCount, folder) {
  const lines = allGraphs(vertexCount);
  const count = lines.length;
  const api = await throughApi(lines, join(folder, `api-${vertexCount}.db`));
  const ways = {
    API: api,
    Command: await throughCommand(lines, ['--database', join(folder, `command-${vertexCount}.db`)]),
    '`--no-store`': await throughCommand(lines, ['--no-store']),
  };
  if (Object.values(ways).some(({ matches }) => matches !== api.matches))
    throw new Error('The answers differ.');
  return [
    ['', `${vertexCount} vertices`],
    ['Graphs', count],
    ['Graphs with ir < gamma', api.matches],
    ...Object.entries(ways).flatMap(([way, { seconds, cpuSeconds, megabytes }]) => [
      [`${way}: graphs a second`, count / seconds],
      [`${way}: CPU seconds of the process`, cpuSeconds.toFixed(1)],
      [`${way}: peak memory, MB`, megabytes],
    ]),
    ['One graph by six `solve` requests, ms', (1000 * api.singleSeconds).toFixed(1)],
    ['The same, in graphs of a sweep', (api.singleSeconds * count) / api.seconds],
    ['A request during the sweep: median, ms', 1000 * api.waits[api.waits.length >> 1]],
    ['A request during the sweep: longest, ms', 1000 * api.waits.at(-1)],
    ['Counting ir < gamma in the store, ms', 1000 * api.searchSeconds],
    ['Bytes stored for each graph', api.bytes / count],
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'domchain-bench-'));
try {
  const columns = [];
  for (const size of process.argv.length > 2 ? process.argv.slice(2) : ['8', '9'])
    columns.push(await measure(size, folder));
  const cell = (figure) => (typeof figure === 'number' ? Math.round(figure).toLocaleString('en') : figure);
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}, SQLite.\n`);
  console.log(
    markdownTable(columns[0].map(([name], row) => [name, ...columns.map((rows) => cell(rows[row][1]))])),
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
