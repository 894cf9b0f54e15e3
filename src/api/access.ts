import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { quote, UserError } from '../graph/userError.js';

export interface AccessSettings {
  readonly host: string;
  readonly token: string | undefined;
  /** Pages at these origins may call the server, and their host names may address it. */
  readonly allowedOrigins: readonly string[];
}

/** Sandbox at /graphql runs Apollo's script with this server's own rights, so its sites gain nothing by this. */
const SANDBOX_ORIGINS = ['https://studio.apollographql.com', 'https://sandbox.embed.apollographql.com'];

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/** Compares digests, so that the time taken shows neither a matching prefix nor the length. */
export function equalSecrets(given: string, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));
}

export function checkToken(authorization: unknown, token: string | undefined): void {
  if (token === undefined) return;
  const given = typeof authorization === 'string' ? /^Bearer +(.*)$/is.exec(authorization)?.[1] : undefined;
  if (given !== undefined && equalSecrets(given, token)) return;
  throw new UserError(
    'UNAUTHENTICATED',
    'This server needs its access token, as "authorization: Bearer TOKEN".',
  );
}

/** Keeps out the pages of other sites, which a user's browser would otherwise let call a local server. */
export function checkSite({ headers }: IncomingMessage, settings: AccessSettings): void {
  const { host = '', origin } = headers;
  const advice = 'Start the server with --allowed-origins to allow it.';
  if (!isKnownHost(host, settings)) {
    throw new UserError(
      'UNAUTHENTICATED',
      `This server does not answer to the host ${quote(host)}. ${advice}`,
    );
  }
  const allowed = [`http://${host}`, `https://${host}`, ...SANDBOX_ORIGINS, ...settings.allowedOrigins];
  // A picture or script that another site embeds comes without an Origin.
  const embedded = headers['sec-fetch-site'] === 'cross-site' && headers['sec-fetch-dest'] !== 'document';
  if (origin === undefined ? embedded : !allowed.includes(origin)) {
    throw new UserError(
      'UNAUTHENTICATED',
      `Pages from ${quote(origin ?? 'other sites')} may not use this server. ${advice}`,
    );
  }
}

/** Another site can point its own name at this machine (DNS rebinding), but not an address or one of our names. */
function isKnownHost(hostHeader: string, { host, token, allowedOrigins }: AccessSettings): boolean {
  const name = /^(\[[\da-f:.]+\]|[\w.-]+)(:\d+)?$/.exec(hostHeader.toLowerCase())?.[1];
  if (name === undefined) return false;
  // A public server cannot know its every name, and its token is of no use to a page that lacks it.
  if (token !== undefined && !isLoopback(host)) return true;
  const names = ['localhost', host, hostname(), ...allowedOrigins.map((origin) => new URL(origin).hostname)];
  return name.startsWith('[') || isIP(name) !== 0 || names.some((known) => known.toLowerCase() === name);
}

/** This server's address as the client wrote it. */
export function originOf({ headers }: IncomingMessage): string {
  return `${headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'}://${headers.host}`;
}
