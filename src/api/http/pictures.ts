import { createHmac } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { checkToken, equalSecrets } from '../access.js';
import type { Context } from '../context.js';
import { notFound } from '../ids.js';
import { drawSolution, findSolution } from '../solutions.js';

export const PICTURE_ROUTE = '/solutions/:id.svg';

/** A browser that follows a link sends no token, so the link carries a signature for this one picture. */
export function picturePath(id: string, token: string | undefined): string {
  const path = PICTURE_ROUTE.replace(':id', id);
  return token === undefined ? path : `${path}?signature=${sign(id, token)}`;
}

function sign(id: string, token: string): string {
  return createHmac('sha256', token).update(`picture ${id}`).digest('base64url');
}

export function servePicture(contextOf: (request: Request) => Context): RequestHandler<{ id: string }> {
  return async (request, response) => {
    const { id } = request.params;
    const context = contextOf(request);
    const { token } = context.api;
    if (token !== undefined && !equalSecrets(String(request.query.signature), sign(id, token))) {
      checkToken(request.headers.authorization, token);
    }
    const solution = await findSolution(context, id);
    if (!solution) throw notFound('solution', id);
    const svg = await drawSolution(context, solution);
    response.set({
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
      'cache-control': 'private, no-cache',
    });
    response.type('svg').send(svg);
  };
}
