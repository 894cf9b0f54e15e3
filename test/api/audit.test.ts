import { readFileSync } from 'node:fs';
import { auditServer } from 'graphql-http';
import { startServer } from '../support/server.js';

const manual = readFileSync(new URL('../../docs/http.md', import.meta.url), 'utf8');
const missedOnPurpose = Array.from(manual.matchAll(/^\| `([\dA-Z]{4})`/gm), ([, id]) => id);

test('the server passes every audit of GraphQL over HTTP but those that docs/http.md lists', async () => {
  const { url } = await startServer({ env: { DOMCHAIN_WORKERS: '0' } });
  const missed = (await auditServer({ url })).filter(({ status }) => status !== 'ok');
  expect(missed.map(({ id }) => id).sort()).toEqual(missedOnPurpose.sort());
  expect(missed.filter(({ name }) => name.startsWith('MUST'))).toEqual([]);
});
