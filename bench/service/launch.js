import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const PROBE = new URL('probe.js', import.meta.url).href;

/** Starts `serve` or `worker`, and waits until it is ready. */
export async function launch(args) {
  const child = spawn(
    process.execPath,
    ['--expose-gc', '--import', PROBE, BIN, ...args, '--log-level', 'warn'],
    {
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    },
  );
  const kill = () => child.kill();
  process.once('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));
  const [greeting] = await Promise.race([once(child.stdout, 'data'), closed]);
  if (!Buffer.isBuffer(greeting)) throw new Error(`domchain ${args[0]} did not start.`);
  return {
    url: /http:\S+/.exec(greeting)?.[0],
    /** What the process holds, after a garbage collection. */
    holdings: async () => (child.send('measure'), (await once(child, 'message'))[0]),
    stop: () => (child.kill(), closed),
  };
}

/** A light client, so that the figures are the server's. */
export async function serve(database, ...flags) {
  const server = await launch(['serve', '--port', '0', '--database', database, ...flags]);
  const agent = new Agent({ keepAlive: true });
  async function ask(query, variables) {
    const headers = { 'content-type': 'application/json' };
    const sent = request(server.url, { method: 'POST', agent, headers }).end(
      JSON.stringify({ query, variables }),
    );
    const { data, errors } = await json((await once(sent, 'response'))[0]);
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  }
  const solve = (input, fields = 'id status cacheHit solution { size optimal vertices }') =>
    ask(`mutation ($input: SolveInput!) { solve(input: $input) { ${fields} } }`, { input });
  return { ...server, ask, solve, disconnect: () => agent.destroy() };
}
