import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { until } from '../support/process.js';
import { startServer } from '../support/server.js';
import { HOSTILE_LABEL, workspace } from './support.js';

const { path, start, run } = workspace({
  'office.csv': 'source,target\nhall,lab\nhall,shop\nhall,"front desk"\n"front desk",attic\nlab,lab\n',
  'capacities.csv': 'vertex,capacity\nhall,2\nattic,0\n',
  'bad.csv': 'vertex,capacity\nhall,2\nlab,many\n',
  'short.gr': 'p ds 3 2\n1 2\n',
});

test('the answer is short, with its witness and its picture, and warnings go to standard error', async () => {
  const { code, stdout, stderr } = await run(
    'solve office.csv --capacity capacities.csv --capacities 1 --svg office.svg',
  );
  expect(stdout.replace(/\(.*\)/, '(…)')).toBe(`office.csv: 5 vertices, 4 edges
Capacitated domination number: cds = 2
Proved optimal (…).

Set of 2: hall, "front desk"
Each member serves itself and:
  hall         → lab, shop
  "front desk" → attic
`);
  expect(stderr).toMatch(/^domchain: warning: .*loop.*\n$/);
  expect(code).toBe(0);
  expect(readFileSync(path('office.svg'), 'utf8')).toContain('Capacitated domination number = 2');
});

test('a graph under other labels is answered from the cache, and its labels stay text', async () => {
  const star = (hub) =>
    JSON.stringify({
      nodes: [{ id: 'a' }, { id: 'b' }, { id: hub }],
      links: ['a', 'b'].map((source) => ({ source, target: hub })),
    });
  const first = await run('solve - -p gamma', star(HOSTILE_LABEL));
  expect(first.stdout).toContain(String.raw`Set of 1: "\u001b]0;title\u0007\u009b2J\u202e"`);

  const second = await run('solve - -p domination --json', star(`${HOSTILE_LABEL}!`));
  expect(second.stdout).toMatch(/^[\n -~]*$/);
  expect(JSON.parse(second.stdout)).toMatchObject({
    cacheHit: true,
    size: 1,
    optimal: true,
    vertices: [`${HOSTILE_LABEL}!`],
    assignments: ['a', 'b'].map((vertex) => ({ vertex, dominator: `${HOSTILE_LABEL}!` })),
  });

  const cold = await run('solve - -p gamma --json --no-cache', star('hub'));
  expect(JSON.parse(cold.stdout)).toMatchObject({ cacheHit: false, vertices: ['hub'] });
});

test("PACE's format has the file's own numbers, or else the places of the labels", async () => {
  const numbered = await run('solve - -p gamma --pace --format edgelist', gzipSync('30 7\n7 12\n'));
  expect(numbered).toEqual({ code: 0, stdout: '1\n7\n', stderr: '' });
  const named = await run('solve - -p gamma --pace', 'source,target\nx,y\ny,z\n');
  expect(named).toEqual({ code: 0, stdout: '1\n2\n', stderr: expect.stringContaining('counted from 1') });
});

test('an approximation and a time limit end with the code for unproved', async () => {
  const rough = await run('solve --family cycle(15) -c 2 -a Approximation-Scheme --subset-fraction 1/15');
  expect(rough.stdout).toMatch(/\d ≤ cds ≤ \d+\nNot proved optimal: at most [\d.]+ times the optimum/);
  expect(rough.code).toBe(3);
  const late = await run('solve --family gnp(400,0.05,1) -p IR -t 200ms --json');
  expect([late.code, JSON.parse(late.stdout)]).toMatchObject([3, { status: 'TIMED_OUT', optimal: false }]);
});

test('Ctrl-C prints the best so far, of a run that a server on the same store can see', async () => {
  const server = await startServer({ env: { DOMCHAIN_WORKERS: '0' } });
  const solving = start(`solve --family gnp(400,0.05,2) -p IR -t 1h --database ${server.database}`);
  await until(async () => (await server.run('run_1'))?.solution);
  expect(await solving.stop('SIGINT')).toBe(3);
  const { status, solution } = await server.run('run_1');
  expect(status).toBe('CANCELLED');
  expect(solving.stdout).toContain(`${solution.lowerBound} ≤ IR ≤ ${solution.upperBound}`);
  expect(solving.stdout).toContain(`Set of ${solution.size}: ${solution.vertices[0]}, `);
  expect(solving.stdout).toContain(`and ${solution.size - 12} more.`);
  expect(solving.stderr).toBe('');
});

test('a picture that is too large does not cost the answer', async () => {
  const { code, stdout, stderr } = await run('solve --family star(2500) -p gamma --svg star.svg');
  expect(stdout).toContain('gamma = 1');
  expect(stderr).toMatch(/No picture was saved.*maxPictureVertices/);
  expect([code, existsSync(path('star.svg'))]).toEqual([1, false]);
});

test('a reader that has left is no fault', async () => {
  const solving = start('solve --family path(3) -p gamma');
  solving.child.stdout.destroy();
  expect([await solving.exited, solving.stderr]).toEqual([0, '']);
});

test.each([
  ['office.csv', 'Say what to compute with --problem'],
  ['-p ir', 'Give a graph'],
  ['office.csv -p Ir', 'Expected one of ir, gamma'],
  ['office.csv -p ir -a subset_matching', 'SUBSET_MATCHING does not solve LOWER_IRREDUNDANCE'],
  ['office.csv -p ir -t soon', 'Expected a time above 0'],
  ['office.csv -p ir -t Infinity', 'Expected a time above 0'],
  ['office.csv -p ir -t 8d', '--time-limit is 691200, above'],
  ['office.csv -p ir --subset-fraction 1/5', '--subset-fraction is for APPROXIMATION_SCHEME'],
  ['office.csv -p ir --max-vertices 3', '--max-vertices raises it'],
  ['missing.gml -p ir', 'Cannot read "missing.gml": no such file or directory'],
  ['. -p ir', 'Cannot read ".": illegal operation on a directory'],
  ['office.csv -p ir --svg nowhere/a.svg', 'Cannot write "nowhere/a.svg": no such file or directory'],
  ['office.csv --capacities bad.csv', 'bad.csv: Line 3'],
  ['office.csv -c -1', 'The default capacity is negative'],
  ['short.gr -p ir', 'Line 2: Expected 2 edges'],
])('solve %s is bad input: %s', async (line, message) => {
  const { code, stdout, stderr } = await run(`solve ${line}`);
  expect(stderr).toContain(message);
  expect([code, stdout]).toEqual([2, '']);
});
