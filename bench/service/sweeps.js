import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { markdownTable } from '../solvers/markdownTable.js';
import { BIN, serve } from './launch.js';
import { CHAIN, startSweep } from './requests.js';
import { quantile, timedMs } from './timing.js';

const SINGLE_GRAPHS = 100;
const POLL_MS = 50;

const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));`;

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

async function throughCommand(lines, flags) {
  const args = ['sweep', '--problems', CHAIN.join(), '--where', 'ir < gamma', ...flags];
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, BIN, ...args]);
  const [output, log] = [text(child.stdout), text(child.stderr)];
  child.stdin.end(lines.join('\n'));
  const ms = await timedMs(() => once(child, 'close'));
  if (child.exitCode !== 0) throw new Error(`domchain sweep failed: ${await log}`);
  const peakMegabytes = Number((await log).trim().split('\n').at(-1)) / 1024;
  return { ms, peakMegabytes, matches: (await output).split('\n').length - 1 };
}

async function throughApi(lines, file) {
  const server = await serve(file);
  const singleMs = await singleSolves(server, lines);
  const waits = [];
  const ms = await timedMs(async () => {
    const hasEnded = await startSweep(server, lines);
    for (let ended = false; !ended; await sleep(POLL_MS))
      waits.push(await timedMs(async () => (ended = await hasEnded())));
  });
  const where = '{ problem: LOWER_IRREDUNDANCE, comparison: LT, otherProblem: DOMINATION }';
  const query = `{ graphs(filter: { sweepId: "sweep_1", where: [${where}] }) { totalCount } }`;
  let matches;
  const searchMs = await timedMs(async () => (matches = (await server.ask(query)).totalCount));
  const { peakMegabytes } = await server.holdings();
  await server.stop();
  return { singleMs, ms, waits, searchMs, matches, peakMegabytes, bytes: statSync(file).size };
}

/** One request after another, on an even sample. A first sample warms the server up. */
async function singleSolves(server, lines) {
  async function solveSample(shift) {
    for (let index = 0; index < SINGLE_GRAPHS; index++) {
      const graph = {
        text: lines[Math.floor(((index + shift) * lines.length) / SINGLE_GRAPHS)],
        format: 'GRAPH6',
      };
      for (const problem of CHAIN)
        await server.solve({ graph, problem, waitSeconds: 60 }, 'solution { size }');
    }
  }
  await solveSample(0);
  return (await timedMs(() => solveSample(0.5))) / SINGLE_GRAPHS;
}

async function measure(vertexCount, database) {
  const lines = allGraphs(vertexCount);
  const count = lines.length;
  const api = await throughApi(lines, `${database}-api`);
  const ways = {
    API: api,
    Command: await throughCommand(lines, ['--database', `${database}-command`]),
    '`--no-store`': await throughCommand(lines, ['--no-store']),
  };
  if (Object.values(ways).some(({ matches }) => matches !== api.matches))
    throw new Error('The answers differ.');
  return [
    ['', `${vertexCount} vertices`],
    ['Graphs', count],
    ['Graphs with ir < gamma', api.matches],
    ...Object.entries(ways).flatMap(([way, { ms, peakMegabytes }]) => [
      [`${way}: graphs a second`, (1000 * count) / ms],
      [`${way}: peak memory, MB`, peakMegabytes],
    ]),
    ['One graph by six `solve` requests, ms', api.singleMs.toFixed(1)],
    ['The same, in graphs of a sweep', (api.singleMs * count) / api.ms],
    ['A request during the sweep: median, ms', quantile(api.waits, 0.5)],
    ['A request during the sweep: longest, ms', quantile(api.waits, 1)],
    ['Counting ir < gamma in the store, ms', api.searchMs],
    ['Bytes stored for each graph', api.bytes / count],
  ];
}

/** All graphs on 8 and on 9 vertices, with the six problems of the chain. */
export async function sweeps(database) {
  const columns = [await measure(8, `${database}-8`), await measure(9, `${database}-9`)];
  const cell = (figure) => (typeof figure === 'number' ? Math.round(figure).toLocaleString('en') : figure);
  return markdownTable(columns[0].map(([name], row) => [name, ...columns.map((rows) => cell(rows[row][1]))]));
}
