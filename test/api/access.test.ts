import { once } from 'node:events';
import { get } from 'node:http';
import WebSocket from 'ws';
import { launch } from '../support/process.js';
import { startServer } from '../support/server.js';

const TOKEN = 'correct-horse-battery';
const QUERY = '/graphql?query={__typename}';

let open, guarded;
beforeAll(async () => {
  [open, guarded] = await Promise.all([
    startServer({ args: ['--allowed-origins', 'https://lab.example'] }),
    startServer({ env: { DOMCHAIN_TOKEN: TOKEN, DOMCHAIN_LOG_LEVEL: 'trace' } }),
  ]);
});

/** Not by fetch, which would not let a test set Host. */
async function request(server, path, headers = {}) {
  const [response] = await once(
    get(new URL(path, server.url), { headers: { 'apollo-require-preflight': '1', ...headers } }),
    'response',
  );
  return {
    status: response.statusCode,
    headers: response.headers,
    body: Buffer.concat(await response.toArray()).toString(),
  };
}

async function upgrades(server, headers) {
  const socket = new WebSocket(server.url.replace('http', 'ws'), 'graphql-transport-ws', { headers });
  return once(socket, 'open').then(
    () => (socket.close(), true),
    () => false,
  );
}

describe('with a token', () => {
  test.each([undefined, 'Bearer wrong', `Bearer ${TOKEN}x`, TOKEN, 'Bearer '])(
    '%j is refused on HTTP and the WebSocket',
    async (authorization) => {
      const { status, body } = await request(guarded, QUERY, authorization && { authorization });
      expect([status, JSON.parse(body).errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
      await expect(
        guarded.socket({ authorization }).iterate({ query: '{ __typename }' }).next(),
      ).rejects.toMatchObject({ code: 4403 });
    },
  );

  test('the token opens both', async () => {
    expect(await guarded.ask('{ __typename }')).toBe('Query');
    expect(await guarded.subscribe('{ __typename }')).toEqual(['Query']);
  });

  test('the health check and the explorers open without it, but no query passes for a page', async () => {
    const page = { accept: 'text/html' };
    for (const path of ['/healthz', '/graphql', '/graphiql'])
      expect((await request(guarded, path, page)).status).toBe(200);
    for (const accept of ['text/html;q=0.1, application/json', 'text/html']) {
      expect((await request(guarded, QUERY, { accept })).body).not.toContain('"Query"');
    }
  });

  test("a picture's link opens that picture alone", async () => {
    const solve = async (family) =>
      new URL(
        (await guarded.solve({ graph: { family }, problem: 'DOMINATION' }, 'solution { svgUrl }')).solution
          .svgUrl,
      );
    const [link, other] = [await solve('petersen'), await solve('cycle(5)')];
    expect(link.href).not.toContain(TOKEN);
    expect((await request(guarded, link.href)).headers['content-type']).toContain('image/svg+xml');
    expect((await request(guarded, link.pathname)).status).toBe(401);
    expect((await request(guarded, other.pathname + link.search)).status).toBe(401);
  });

  test('the log is JSON, and does not hold it', () => {
    expect(guarded.logs().length).toBeGreaterThan(0);
    expect(guarded.stderr + guarded.stdout).not.toContain(TOKEN);
  });
});

test.each([
  [{ origin: 'https://other.example' }, false],
  [{ origin: 'null' }, false],
  [{ origin: 'http://localhost:1' }, false],
  [{ host: 'rebound.example' }, false],
  [{ host: 'rebound.example', origin: 'http://rebound.example' }, false],
  [{ host: 'localhost.rebound.example' }, false],
  [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'image' }, false],
  [{ host: 'localhost:4000', origin: 'http://localhost:4000' }, true],
  [{ origin: 'https://lab.example' }, true],
  [{ host: 'lab.example' }, true],
  [{ origin: 'https://studio.apollographql.com' }, true],
  [{}, true],
])('a request with %j is let in: %j', async (headers, allowed) => {
  const response = await request(open, QUERY, headers);
  expect([response.status, await upgrades(open, headers)]).toEqual([allowed ? 200 : 403, allowed]);
  expect(response.headers['access-control-allow-origin']).toBe(allowed ? headers.origin : undefined);
});

test('listening beyond loopback without a token is refused', async () => {
  const server = launch(['serve', '--host', '0.0.0.0', '--port', '0']);
  expect([await server.exited, server.stderr]).toEqual([
    2,
    expect.stringMatching(/DOMCHAIN_TOKEN.*--allow-unauthenticated/),
  ]);
});

test('malformed requests get a short error with no trace, and leave the log as JSON', async () => {
  const post = (body, type = 'application/json') =>
    fetch(open.url, { method: 'POST', headers: { 'content-type': type }, body });
  const responses = [
    await post('{"query": '),
    await post('{"query": "{ nope }"}'),
    await post('{"query": "{"}'),
    await post('{"query": 7}'),
    await post('[]'),
    await post('{}', 'application/json; charset=nope'),
    await post('{"query": "subscription { runProgress(runId: 1) { status } }"}'),
    await fetch(new URL('/solutions/%E0.svg', open.url)),
    await fetch(new URL('/nothing', open.url)),
  ];
  for (const response of responses) {
    const text = await response.text();
    expect(`${response.status} ${text}`).toMatch(/^4\d\d \{"errors"/);
    expect(text).not.toMatch(/node_modules|\.js|stack|INTERNAL/);
  }
  const socket = new WebSocket(open.url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send('not JSON');
  expect((await once(socket, 'close'))[0]).toBe(4400);
  expect(open.logs().filter(({ level }) => level >= 50)).toEqual([]);
});
