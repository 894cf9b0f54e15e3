import { once, setMaxListeners } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { CloseCode, handleProtocols } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import { type AccessSettings, checkSite } from './access.js';
import type { Api } from './context.js';
import { webSocketProtocol } from './webSocketProtocol.js';

/** A peer that answers no ping for this long is gone. */
const PING_INTERVAL_MS = 30_000;
const CLOSE_WAIT_MS = 1000;
const GOING_AWAY = 1001;

/** Serves graphql-ws at /graphql, and returns the function that closes every socket. */
export function serveWebSockets(server: Server, api: Api, access: AccessSettings): () => Promise<void> {
  const { log } = api.service;
  const protocol = webSocketProtocol(api);
  const sockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: api.limits.maxBodyBytes,
    handleProtocols,
  });

  // The library's own adapter writes to the console, and would break the structured log.
  function connect(socket: WebSocket, request: IncomingMessage): void {
    const gone = new AbortController();
    setMaxListeners(0, gone.signal);
    const fail = (error: unknown): void => {
      log.error({ err: error }, 'A WebSocket message failed');
      socket.close(CloseCode.InternalServerError, 'Internal server error');
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        // Waiting for the write is what holds back a slow subscriber's events.
        send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) => socket.on('message', (data) => void handle(String(data)).catch(fail)),
      },
      { request, gone: gone.signal },
    );
    let answered = true;
    const pinger = setInterval(() => {
      if (!answered) return socket.terminate();
      answered = false;
      socket.ping();
    }, PING_INTERVAL_MS);
    socket.on('pong', () => (answered = true));
    socket.on('error', (error) => log.debug({ reason: error.message }, 'A WebSocket broke'));
    socket.once('close', (code, reason) => {
      clearInterval(pinger);
      gone.abort();
      closed(code, String(reason)).catch(fail);
    });
  }

  server.on('upgrade', (request, stream, head) => {
    try {
      checkSite(request, access);
    } catch {
      stream
        .on('error', () => {})
        .end('HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n', () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, connect);
  });

  return async () => {
    for (const socket of sockets.clients) socket.close(GOING_AWAY, 'The server is stopping');
    const impatience = setTimeout(
      () => sockets.clients.forEach((socket) => socket.terminate()),
      CLOSE_WAIT_MS,
    );
    const closed = once(sockets, 'close');
    sockets.close();
    await closed;
    clearTimeout(impatience);
  };
}
