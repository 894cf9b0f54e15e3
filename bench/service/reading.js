import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { Random } from '../../dist/graph/random.js';
import { markdownTable } from '../solvers/markdownTable.js';
import { serve } from './launch.js';
import { timedMs } from './timing.js';

const CREATE = 'mutation ($input: GraphInput!) { createGraph(input: $input) { edgeCount } }';

function edgeList(edgeCount) {
  const random = new Random(edgeCount);
  const end = () => random.below(edgeCount / 14);
  return Buffer.from(Array.from({ length: edgeCount }, () => `${end()}\t${end()}\n`).join('')).toString(
    'base64',
  );
}

/** Storing large files while another client keeps asking, and refusing those past a limit. */
export async function reading(database) {
  const server = await serve(database);
  await server.ask(CREATE, { input: { base64: edgeList(10_000) } });
  const rows = [];
  for (const edgeCount of [100_000, 1_000_000, 2_000_000]) {
    const input = { base64: edgeList(edgeCount) };
    let stored = false;
    let longestWait = 0;
    const storing = timedMs(() => server.ask(CREATE, { input })).finally(() => (stored = true));
    for (; !stored; await sleep(10))
      longestWait = Math.max(longestWait, await timedMs(() => server.ask('{ __typename }')));
    rows.push([edgeCount.toLocaleString('en'), ((await storing) / 1000).toFixed(2), longestWait.toFixed(0)]);
  }

  const refusals = [];
  const bomb = Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 24, '1 2\n')))).toString('base64');
  for (const input of [
    { text: 'p edge 2000000000 0' },
    { text: ':~~~~~~~~' },
    { family: 'complete(1000000)' },
    { base64: bomb },
  ]) {
    const refused = (error) => error.message.includes('above the limit') || Promise.reject(error);
    refusals.push(await timedMs(() => server.ask(CREATE, { input }).catch(refused)));
  }
  await server.stop();
  const table = markdownTable([
    ['Edges', 'Seconds to store', 'Longest wait of another request, ms'],
    ...rows,
  ]);
  return `${table}\nThe slowest of four inputs past a limit was refused in ${Math.max(...refusals).toFixed(0)} ms.`;
}
