import { fileURLToPath } from 'node:url';
import { launch } from '../support/process.js';
import { startServer } from '../support/server.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

let server;
beforeAll(async () => (server = await startServer({ env: { DOMCHAIN_TOKEN: 'open-sesame' } })));

async function example(args, token = 'open-sesame') {
  const command = [process.execPath, inProject('examples/subscribe.js')];
  const launched = launch(args, { command, env: { DOMCHAIN_URL: server.url, DOMCHAIN_TOKEN: token } });
  return { code: await launched.exited, stdout: launched.stdout, stderr: launched.stderr };
}

test.each([
  ['a file', inProject('test/formats/samples/towns.gml'), 2],
  ['a family', 'queen(5)', 3],
])('the example client follows %s to its answer', async (_, source, optimum) => {
  const { code, stdout } = await example([source, 'DOMINATION']);
  expect(stdout).toContain(`COMPLETED: ${optimum} <= optimum <= ${optimum}\nOptimal, of size ${optimum}: ["`);
  expect(code).toBe(0);
});

test('the example client says in one line why it was refused', async () => {
  expect(await example(['petersen', 'COLOURING'])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^.*"COLOURING".*\n$/),
  });
  expect(await example(['petersen'], 'wrong')).toEqual({ code: 1, stdout: '', stderr: 'Forbidden\n' });
});
