import { fileURLToPath } from 'node:url';
import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import cors from 'cors';
import express, { type Express, type Request, type Response } from 'express';
import { UserError } from '../../graph/userError.js';
import { type AccessSettings, checkSite, checkToken, originOf } from '../access.js';
import { type Api, Context } from '../context.js';
import { checkQueryText } from '../limits/checkQueryText.js';
import { PICTURE_ROUTE, servePicture } from './pictures.js';
import { sendError } from './sendError.js';

/** Rendered by the build, with all its scripts inside. */
const GRAPHIQL_PAGE = fileURLToPath(new URL('../graphiql.html', import.meta.url));

export function createApp(
  api: Api,
  apollo: ApolloServer<Context>,
  access: AccessSettings,
  closing: AbortSignal,
): Express {
  const contextOf = (request: Request): Context =>
    new Context(api, originOf(request), whenAbandoned(request.res!, closing));
  const app = express().disable('x-powered-by').disable('etag');

  app.get('/healthz', (_request, response) => void response.json({ status: 'ok' }));
  app.use((request, response, next) => {
    response.set({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' });
    try {
      checkSite(request, access);
    } catch (error) {
      throw Object.assign(error as UserError, { status: 403 });
    }
    next();
  });
  // Only allowed origins get this far.
  app.use(cors({ origin: true, maxAge: 600 }));

  app.get('/', (_request, response) => response.redirect('/graphql'));
  app.get('/graphiql', (_request, response) => response.sendFile(GRAPHIQL_PAGE, { dotfiles: 'allow' }));
  app.get(PICTURE_ROUTE, servePicture(contextOf));
  app.all(
    '/graphql',
    (request, _response, next) => {
      if (!asksForSandbox(request)) checkToken(request.headers.authorization, api.token);
      next();
    },
    express.json({ limit: api.limits.maxBodyBytes }),
    (request, _response, next) => {
      const body = (request.body ??= {}) as { query?: unknown };
      const query = request.method === 'GET' ? request.query.query : body.query;
      if (typeof query === 'string') checkQueryText(query, api.limits);
      next();
    },
    expressMiddleware(apollo, {
      // Apollo asks for a context only when it runs an operation, so none slips through as a page.
      async context({ req }) {
        checkToken(req.headers.authorization, api.token);
        return contextOf(req);
      },
    }),
  );

  app.use(() => {
    throw new UserError('NOT_FOUND', 'There is nothing at this address. The API is at /graphql.');
  });
  return app.use(sendError(api));
}

/** Aborts when the client leaves without its answer, or the server stops. */
function whenAbandoned(response: Response, closing: AbortSignal): AbortSignal {
  if (closing.aborted || response.closed) return AbortSignal.abort();
  const abandoned = new AbortController();
  const abort = (): void => abandoned.abort();
  closing.addEventListener('abort', abort);
  response.once('close', () => {
    closing.removeEventListener('abort', abort);
    if (!response.writableEnded) abort();
  });
  return abandoned.signal;
}

/** Sandbox's page holds no data, and a browser must load it before its user can enter the token. */
function asksForSandbox({ method, headers }: Request): boolean {
  const hasBody = headers['content-type'] !== undefined;
  return method === 'GET' && !hasBody && headers.accept?.startsWith('text/html') === true;
}
