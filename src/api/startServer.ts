import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { badInput, UserError } from '../graph/userError.js';
import { openService, type ServiceOptions } from '../runs/service.js';
import { type AccessSettings, isLoopback } from './access.js';
import { createApollo } from './http/apollo.js';
import { createApp } from './http/createApp.js';
import type { Limits } from './limits/limits.js';
import { serveWebSockets } from './serveWebSockets.js';

export interface ServerOptions extends ServiceOptions, AccessSettings {
  readonly port: number;
  readonly limits: Limits;
  /** Listening beyond loopback without a token is meant. */
  readonly allowUnauthenticated: boolean;
}

export interface RunningServer {
  readonly url: string;
  /** Answers the requests that wait, closes subscriptions, and leaves runs to be resumed. */
  close(): Promise<void>;
}

const DRAIN_MS = 2000;
/** Longer than clients and proxies keep an idle connection, so that they never reuse one as it closes. */
const KEEP_ALIVE_MS = 65_000;
/** A picture's URL may hold a capacity for each of its vertices. */
const MAX_HEADER_BYTES = 128 * 1024;

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, token, limits } = options;
  if (!isLoopback(host) && token === undefined && !options.allowUnauthenticated) {
    throw badInput(
      `Listening on ${host} would let anyone on the network use the server. Set DOMCHAIN_TOKEN, or pass --allow-unauthenticated if that is meant.`,
    );
  }
  const service = await openService(options);
  const api = { service, limits, token };
  const apollo = createApollo(api);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  await Promise.all([apollo.start(), service.solvers.warm()]);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, maxHeaderSize: MAX_HEADER_BYTES },
    createApp(api, apollo, options, closing.signal),
  );
  const closeSockets = serveWebSockets(server, api, options);

  async function close(): Promise<void> {
    closing.abort();
    await Promise.all([drain(server), closeSockets()]);
    await Promise.all([apollo.stop(), service.close()]);
  }

  try {
    await once(server.listen({ port, host, backlog: 2048 }), 'listening');
  } catch (error) {
    await close();
    throw explainListenFailure(error as NodeJS.ErrnoException, options);
  }
  // Without a listener, a connection that cannot be accepted would end the process.
  server.on('error', (error) => service.log.error({ err: error }, 'A connection was not accepted'));
  service.startWork();
  const name = host.includes(':') ? `[${host}]` : host;
  let closed: Promise<void> | undefined;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    close: () => (closed ??= close()),
  };
}

async function drain(server: Server): Promise<void> {
  const sweeper = setInterval(() => server.closeIdleConnections(), 20);
  const impatience = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweeper);
  clearTimeout(impatience);
}

function explainListenFailure({ code }: NodeJS.ErrnoException, { host, port }: ServerOptions): UserError {
  const message =
    code === 'EADDRINUSE'
      ? `Port ${port} on ${host} is already in use. Stop the program that has it, or choose another with --port.`
      : `Cannot listen on port ${port} of ${host} (${code}). Check --host and --port.`;
  return new UserError('UNAVAILABLE', message);
}
