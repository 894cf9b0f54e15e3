import { join } from 'node:path';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { createDatabase } from '../../scripts/temporaryPostgres.js';
import { launch, scratchFolder, until } from './process.js';

export const freshFile = () => `file:${join(scratchFolder(), 'test.db')}`;

/** The URL of an empty store: PostgreSQL under scripts/withPostgres.js, and otherwise SQLite. */
export async function freshDatabase() {
  return process.env.TEST_POSTGRES_URL ? createDatabase(process.env.TEST_POSTGRES_URL) : freshFile();
}

export const RUN_FIELDS = `id status cacheHit error startedAt finishedAt graph { id }
  progress { lowerBound upperBound nodes fractionDone elapsedMs }
  solution { id size optimal vertices lowerBound upperBound approximationRatio }`;

/** Starts `domchain serve` on a free port, and returns a client for it. */
export async function startServer({ database = undefined, args = [], env = {}, ...options } = {}) {
  database ??= await freshDatabase();
  const settings = { DATABASE_URL: database, PORT: '0', DOMCHAIN_WORKERS: '2', ...env };
  const server = launch(['serve', ...args], { env: settings, ...options });
  const [url] = await until(() => {
    if (server.child.exitCode !== null) throw new Error(`The server did not start: ${server.stderr}`);
    return /http:\S+\/graphql/.exec(server.stdout);
  });
  const authorization = env.DOMCHAIN_TOKEN && { authorization: `Bearer ${env.DOMCHAIN_TOKEN}` };

  /** The whole response: data and errors. */
  async function post(query, variables = {}) {
    const headers = { 'content-type': 'application/json', ...authorization };
    return JSON.parse(
      await (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      ).text(),
    );
  }

  /** The value of the operation's first field. Throws on any error. */
  async function ask(query, variables = {}) {
    const { data, errors } = await post(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return Object.values(data)[0];
  }

  const socket = (connectionParams = authorization) =>
    createClient({
      url: url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      retryAttempts: 0,
      connectionParams,
    });

  const run = (id, fields = RUN_FIELDS) => ask(`query ($id: ID!) { run(id: $id) { ${fields} } }`, { id });

  return Object.assign(server, {
    url,
    database,
    post,
    ask,
    socket,
    run,
    logs: () =>
      server.stderr
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    createGraph: (input, fields = 'id') =>
      ask(`mutation ($input: GraphInput!) { createGraph(input: $input) { ${fields} } }`, { input }),
    /** Waits for the run's end, unless the input has its own waitSeconds. */
    solve: (input, fields = RUN_FIELDS) =>
      ask(`mutation ($input: SolveInput!) { solve(input: $input) { ${fields} } }`, {
        input: { waitSeconds: 50, ...input },
      }),
    cancel: (id) => ask(`mutation ($id: ID!) { cancelRun(id: $id) { ${RUN_FIELDS} } }`, { id }),
    untilRun: (id, holds) => until(() => run(id).then((state) => holds(state) && state)),
    /** Every result of an operation on the WebSocket. */
    async subscribe(query, variables = {}, onEvent = () => {}) {
      const events = [];
      for await (const result of socket().iterate({ query, variables })) {
        if (result.errors) throw result.errors;
        events.push(Object.values(result.data)[0]);
        await onEvent(events.at(-1));
      }
      return events;
    },
  });
}

/** A request that no solver finishes. Different seeds give different graphs. */
export const endless = (seed, more = {}) => ({
  graph: { family: `gnp(400, 0.05, ${seed})` },
  problem: 'UPPER_IRREDUNDANCE',
  timeLimitSeconds: 600,
  waitSeconds: 0,
  ...more,
});
