// Sends a graph to a running server, watches the bounds close, and prints the answer.
//
//   node examples/subscribe.js network.gml DOMINATION
//   node examples/subscribe.js 'queen(8)' LOWER_IRREDUNDANCE
//
// DOMCHAIN_URL names another server than the local one, and DOMCHAIN_TOKEN gives its token.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

const [source = 'queen(7)', problem = 'UPPER_IRREDUNDANCE'] = process.argv.slice(2);
const { DOMCHAIN_URL: url = 'http://127.0.0.1:4000/graphql', DOMCHAIN_TOKEN: token } = process.env;

const SOLVE = `mutation ($input: SolveInput!) { solve(input: $input) { id } }`;
const WATCH = `subscription ($id: ID!) { runProgress(runId: $id) { status lowerBound upperBound } }`;
const ANSWER = `query ($id: ID!) { run(id: $id) { error solution { size optimal vertices svgUrl } } }`;

// One WebSocket carries all three kinds of operation.
const client = createClient({
  url: url.replace(/^http/, 'ws'),
  webSocketImpl: WebSocket,
  connectionParams: token ? { authorization: `Bearer ${token}` } : {},
  lazyCloseTimeout: 100,
  retryAttempts: 0,
});

async function* results(query, variables) {
  for await (const { data, errors } of client.iterate({ query, variables })) {
    if (errors) throw errors;
    yield data;
  }
}

async function ask(query, variables) {
  for await (const data of results(query, variables)) return data;
}

try {
  const graph = existsSync(source)
    ? { base64: readFileSync(source, 'base64'), fileName: basename(source) }
    : { family: source };
  const { id } = (await ask(SOLVE, { input: { graph, problem } })).solve;

  let shown;
  for await (const { runProgress } of results(WATCH, { id })) {
    const { status, lowerBound, upperBound } = runProgress;
    const line = lowerBound === null ? status : `${status}: ${lowerBound} <= optimum <= ${upperBound}`;
    if (line !== shown) console.log(line);
    shown = line;
  }

  const { error, solution } = (await ask(ANSWER, { id })).run;
  if (!solution) throw new Error(error ?? 'The run ended before it had a solution.');
  const { size, optimal, vertices, svgUrl } = solution;
  console.log(`${optimal ? 'Optimal' : 'Best found'}, of size ${size}: ${JSON.stringify(vertices)}`);
  console.log(`Picture: ${svgUrl}`);
} catch (fault) {
  // GraphQL's errors come as a list, and a closed socket has a reason in place of a message.
  const { message, reason } = [fault].flat()[0];
  console.error(message || reason || `No answer from ${url}.`);
  process.exitCode = 1;
}
