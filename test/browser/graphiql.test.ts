import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { until } from '../support/process.js';
import { startServer } from '../support/server.js';

const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const TIMEOUT_MS = 180_000;

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its path.');
  return found;
}

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
}, TIMEOUT_MS);
afterAll(() => browser?.close());

/** `faults` collects uncaught errors, and every attempt to reach anything but the server, which is stopped. */
async function openGraphiql(server) {
  const { origin, host } = new URL(server.url);
  const faults = [];
  const isForeign = (url) => url.host !== host && !['blob:', 'data:'].includes(url.protocol);
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
  context.setDefaultTimeout(TIMEOUT_MS / 2);
  await context.route(isForeign, (route) => (faults.push(route.request().url()), route.abort()));
  await context.routeWebSocket(isForeign, (socket) => (faults.push(socket.url()), socket.close()));
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(`${origin}/graphiql`);
  await page.locator('.graphiql-query-editor').getByText('Solve').first().waitFor();

  const response = async () =>
    (await page.locator('.result-window .view-lines').innerText()).replace(/\s+/g, ' ');
  return {
    page,
    faults,
    shows: (text) => until(async () => (await response()).includes(text), 90).then(response),
    async run(operation) {
      await page.locator('.graphiql-execute-button').click();
      await page.getByRole('menuitem', { name: operation, exact: true }).click();
    },
  };
}

test(
  'the examples solve and list the history, with the schema at hand and nothing from the internet',
  async () => {
    const { page, faults, run, shows } = await openGraphiql(await startServer());
    await run('PlaceServers');
    await shows('"dominator": "hall"');
    await run('History');
    expect(await shows('"totalCount": 1')).toContain('"name": "office"');
    await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
    await page.locator('.graphiql-doc-explorer').getByText('SolveRun', { exact: true }).waitFor();
    expect(page.workers().length).toBeGreaterThan(0);
    expect(faults).toEqual([]);
    await page.close();
  },
  TIMEOUT_MS,
);

test(
  'a token in the headers opens mutations and subscriptions, which follow a run to its end',
  async () => {
    const server = await startServer({ env: { DOMCHAIN_TOKEN: 'open-sesame' } });
    const { page, faults, run, shows } = await openGraphiql(server);
    await run('Watch');
    await shows('Forbidden');
    await run('History');
    await shows('UNAUTHENTICATED');

    await page.getByRole('button', { name: 'Headers' }).click();
    await page.locator('.graphiql-editor-tool .view-lines:visible').click();
    await page.keyboard.insertText('{ "Authorization": "Bearer open-sesame" }');
    await run('StartLongRun');
    await shows('"id": "run_1"');
    await run('Watch');
    await shows('"status": "RUNNING"');
    await server.cancel('run_1');
    expect(await shows('"status": "CANCELLED"')).toMatch(/"lowerBound": \d+/);
    expect(faults).toEqual([]);
    await page.close();
  },
  TIMEOUT_MS,
);
