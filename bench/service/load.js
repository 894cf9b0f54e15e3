import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { Random } from '../../dist/graph/random.js';
import { markdownTable } from '../solvers/markdownTable.js';
import { serve } from './launch.js';
import { endless, historyPage, prepareHit } from './requests.js';
import { quantile, timedMs } from './timing.js';

const CLIENTS = 200;
const SUBSCRIBERS = 1000;
const SECONDS = 60;
const WATCHED_RUN_SECONDS = 5;

/** Clients and subscribers at full tilt. The first short burst warms the server, and sets the level to return to. */
export async function load(database) {
  const server = await serve(database);
  const hit = await prepareHit(server);
  const random = new Random(1);
  let seed = 0;
  const works = {
    'New solve': () =>
      server
        .solve({ graph: { family: `gnp(20, 0.2, ${++seed})` }, problem: 'DOMINATION', waitSeconds: 120 })
        .then(({ status }) => {
          if (status !== 'COMPLETED') throw new Error(`A run is ${status}.`);
        }),
    'Cache hit': hit,
    'History page': () => server.ask(historyPage()),
  };

  async function burst(seconds) {
    const end = performance.now() + seconds * 1000;
    const names = Object.keys(works);
    const tally = {
      times: new Map(names.map((name) => [name, []])),
      errors: 0,
      events: 0,
      streams: 0,
      lostFinals: 0,
    };
    const failed = (error) => tally.errors++ || console.error(error);
    async function client() {
      while (performance.now() < end) {
        const name = names[random.below(names.length)];
        tally.times.get(name).push(await timedMs(() => works[name]().catch(failed)));
      }
    }
    async function follow(socket, id) {
      let last;
      const query =
        'subscription ($id: ID!) { runProgress(runId: $id) { status lowerBound upperBound nodes } }';
      for await (last of socket.iterate({ query, variables: { id } })) tally.events++;
      tally.streams++;
      if (last.data.runProgress.status !== 'TIMED_OUT') tally.lostFinals++;
    }
    async function audience() {
      const options = {
        url: server.url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        lazy: false,
        retryAttempts: 0,
      };
      const sockets = Array.from({ length: SUBSCRIBERS }, () => createClient(options));
      while (performance.now() < end) {
        const { id } = await server.solve(endless(++seed, WATCHED_RUN_SECONDS));
        await Promise.all(sockets.map((socket) => follow(socket, id).catch(failed)));
      }
      await Promise.all(sockets.map((socket) => socket.dispose()));
    }
    await Promise.all([audience(), ...Array.from({ length: CLIENTS }, client)]);
    server.disconnect();
    await sleep(3000);
    return { ...tally, holdings: await server.holdings() };
  }

  const before = (await burst(10)).holdings;
  const { times, errors, events, streams, lostFinals, holdings: after } = await burst(SECONDS);
  await server.stop();
  if (errors + lostFinals > 0) process.exitCode = 1;
  const held = ['heapMegabytes', 'residentMegabytes', 'descriptors', 'listeners', 'timers'];
  return [
    markdownTable([
      ['Request', 'Count', 'Median, ms', '99th percentile, ms'],
      ...[...times].map(([name, list]) => [
        name,
        list.length,
        quantile(list, 0.5).toFixed(0),
        quantile(list, 0.99).toFixed(0),
      ]),
    ]),
    `${errors} errors. ${streams} subscriptions got ${events} events, and ${lostFinals} missed the final one.`,
    markdownTable([
      ['', 'Heap, MB', 'Resident, MB', 'Descriptors', 'Listeners', 'Timers'],
      ...Object.entries({ Before: before, After: after }).map(([when, row]) => [
        when,
        ...held.map((key) => row[key].toFixed(0)),
      ]),
    ]),
  ].join('\n\n');
}
