// Installs the package as its users do, from a tarball and from a git URL, and tries each copy.
// The git URL gives the last commit, without any changes since.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'domchain-package-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(DOMCHAIN_.*|DATABASE_URL|PORT|HOST)$/.test(name)),
);

const LIBRARY_USE = `import { createGraph, solve, type SolveResult } from 'domchain';
const path = createGraph(4, [[0, 1], [1, 2], [2, 3]]);
const result: SolveResult = solve(path, { problem: 'DOMINATION' });
console.log(result.upperBound);
// @ts-expect-error The types know the problems by name.
() => solve(path, { problem: 'COLOURING' });
`;

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

async function install(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}

/** The server solves a graph, and the command then finds that answer in the same store. */
async function checkCommands(cwd) {
  const bin = join(cwd, 'node_modules/.bin/domchain');
  const server = spawn(bin, ['serve', '--port', '0', '--workers', '1', '--log-level', 'warn'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const { value: greeting } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const url = /http:\S+/.exec(greeting)?.[0];
    assert.ok(url, 'The server did not start.');
    const query = `mutation { solve(input: { graph: { family: "petersen" }, problem: DOMINATION, waitSeconds: 60 }) {
      solution { size svg } } }`;
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
    const { data, errors } = await response.json();
    assert.equal(errors, undefined);
    assert.equal(data.solve.solution.size, 3);
    assert.match(data.solve.solution.svg, /<svg/);
    assert.match(await (await fetch(new URL('/graphiql', url))).text(), /<title>domchain/);
  } finally {
    server.kill();
    await closed;
  }
  const answer = JSON.parse(
    await run(cwd, bin, 'solve', '--family', 'kneser(5, 2)', '-p', 'gamma', '--json'),
  );
  assert.deepEqual([answer.size, answer.cacheHit], [3, true]);
}

/** With the server, the store and every dependency taken away, the solver core still compiles and runs. */
async function checkLibrary(folder) {
  const modules = join(folder, 'node_modules');
  const others = readdirSync(modules).filter((name) => name !== 'domchain');
  const own = ['node_modules', 'dist/api', 'dist/cli', 'dist/runs', 'dist/store'].map(
    (part) => `domchain/${part}`,
  );
  for (const part of [...others, ...own]) rmSync(join(modules, part), { recursive: true, force: true });
  writeFileSync(join(folder, 'use.ts'), LIBRARY_USE);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await run(
    folder,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'use.ts',
  );
  assert.equal(await run(folder, process.execPath, 'use.js'), '2\n');
}

async function checkTarball() {
  const [{ filename }] = JSON.parse(await run(root, 'npm', 'pack', '--json', '--pack-destination', scratch));
  const folder = await install('tarball', join(scratch, filename));
  await checkCommands(folder);
  await checkLibrary(folder);
  console.log('The tarball installs, serves and solves, and its solver core stands alone, with types.');
}

async function checkGitUrl() {
  await checkCommands(await install('git', `git+${pathToFileURL(join(root, '.git'))}`));
  console.log('The git URL installs, serves and solves.');
}

for (const { status, reason } of await Promise.allSettled([checkTarball(), checkGitUrl()])) {
  if (status === 'fulfilled') continue;
  console.error(reason);
  process.exitCode = 1;
}
rmSync(scratch, { recursive: true, force: true });
