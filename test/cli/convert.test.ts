import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { outline, read } from '../formats/support.js';
import { workspace } from './support.js';

const { path, start, run } = workspace({
  'sites.dot': 'graph { north [capacity=2]; north -- south; south -- "far east"; island }',
  'kept.gml': 'as it was',
});

test("the output's name tells the format and the compression, and no store is made", async () => {
  expect(await run('convert sites.dot sites.graphml.gz')).toEqual({ code: 0, stdout: '', stderr: '' });
  const copy = read(gunzipSync(readFileSync(path('sites.graphml.gz'))), { format: 'GRAPHML' });
  expect(outline(copy)).toBe('far east-south north-south island');
  expect(copy.capacities[0]).toBe(2);
  expect(existsSync(path('domchain.db'))).toBe(false);
});

test('what the format cannot hold is named in warnings', async () => {
  const { stdout, stderr } = await run('convert - --from gv --to Pace', readFileSync(path('sites.dot')));
  expect(stdout).toBe('p ds 4 2\n1 2\n2 3\n');
  expect(stderr).toMatch(/PACE holds no labels.*\n.*PACE holds no capacities/);
});

test('a family takes the place of the file, and .csv gets commas', async () => {
  await run('convert --family path(3) path.csv');
  expect(readFileSync(path('path.csv'), 'utf8')).toBe('source,target\n1,2\n2,3\n');
});

test('a reader that leaves early is no fault', async () => {
  const converting = start('convert --family complete(300) --to dimacs');
  converting.child.stdout.once('data', () => converting.child.stdout.destroy());
  expect([await converting.exited, converting.stderr]).toEqual([0, '']);
});

test.each([
  ['sites.dot out.unknown', 'Say which format to write with --to'],
  ['sites.dot --to png', 'Expected one of edge-list, graph6'],
  ['sites.dot -o kept.gml --from pace', 'Expected the problem line'],
  ['sites.dot kept.gml --max-unpacked-bytes 10', 'maxUnpackedBytes'],
])('convert %s is bad input, and writes nothing', async (line, message) => {
  expect(await run(`convert ${line}`)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(path('kept.gml'), 'utf8')).toBe('as it was');
});
