import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCondition } from '../../src/cli/sweep/parseCondition.js';
import { toSparse6 } from '../../src/formats/toSparse6.js';
import { edgeCount } from '../../src/graph/graph.js';
import { referenceTable } from '../support/graphs.js';
import { launch, scratchFolder, until } from '../support/process.js';
import { startServer } from '../support/server.js';
import { hardLine, sweepsOf } from '../support/sweeps.js';

const small = referenceTable('small-graphs');
const rare = referenceTable('rare-graphs');
const textOf = (lines) => lines.map((line) => `${line}\n`).join('');
const graph6Of = (rows) => rows.map(({ graph6 }) => graph6);

function start(args, options = {}) {
  const command = launch(['sweep', '--workers', '2', ...args], options);
  command.child.stdin.on('error', () => {});
  return command;
}

async function sweep(args, input, options = {}) {
  const command = start(args, options);
  command.child.stdin.end(input);
  const code = await command.exited;
  return { code, stdout: command.stdout, stderr: command.stderr };
}

describe('without the store', () => {
  test('prints the matching graphs as graph6 in the order of the input, and writes no file', async () => {
    const rows = [...rare, ...small, ...rare];
    const lines = rows.map((row, index) => (index % 2 ? row.graph6 : toSparse6(row.graph)));
    const cwd = scratchFolder();
    const result = await sweep(['--no-store', '--where', 'ir < gamma'], `>>sparse6<<${lines.join('\r\n')}`, {
      cwd,
    });
    const stdout = textOf(graph6Of(rows.filter(({ ir, gamma }) => ir < gamma)));
    expect(result).toEqual({ code: 0, stdout, stderr: '' });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('gives the distributions of the matching graphs of a file', async () => {
    const file = join(scratchFolder(), 'small.g6');
    writeFileSync(file, textOf(graph6Of(small)));
    const matching = small.filter(({ graph }) => graph.vertexCount === 7);
    const rows = ['ir', 'gamma', 'i', 'alpha', 'Gamma', 'IR'].flatMap((symbol) =>
      [1, 2, 3, 4, 5, 6, 7].map((value) => [
        symbol,
        value,
        matching.filter((row) => row[symbol] === value).length,
      ]),
    );
    const { stdout } = await sweep([file, '--no-store', '--format', 'distributions', '--where', 'n = 7'], '');
    expect(stdout).toBe(textOf(['problem,value,count', ...rows]));
  });

  test('writes JSON Lines of the listed problems and of those in the conditions', async () => {
    const args = [
      '--no-store',
      '--format',
      'jsonl',
      '--problems',
      'IR',
      '--where',
      'Gamma < IR',
      '--where',
      'n > 8',
    ];
    const { stdout } = await sweep(args, textOf(graph6Of(rare)));
    const expected = rare
      .map(({ graph6, graph, IR, Gamma }) => ({
        graph6,
        n: graph.vertexCount,
        m: edgeCount(graph),
        IR,
        Gamma,
      }))
      .filter(({ n, IR, Gamma }) => Gamma < IR && n > 8);
    expect(expected.length).toBeGreaterThan(0);
    expect(stdout).toBe(textOf(expected.map((row) => JSON.stringify(row))));
  });

  test('leaves an unproved value empty in CSV, and says so', async () => {
    const args = ['--no-store', '--format', 'csv', '--problems', 'IR', '--time-limit', '0.25'];
    const { code, stdout, stderr } = await sweep(args, textOf([hardLine(1), 'Bg']));
    expect(stdout.replace(hardLine(1), 'hard')).toMatch(/^graph6,n,m,IR\nhard,300,\d+,\nBg,3,2,2\n$/);
    expect([code, stderr]).toEqual([
      3,
      `domchain: graph 1 has IR unproved at the time limit: ${hardLine(1)}\n`,
    ]);
  });

  test('answers the lines before a bad one, and names it', async () => {
    const result = await sweep(
      ['--no-store', '--problems', 'cds', '--capacity', '1', '--format', 'csv'],
      'Bg\n\nB!\nBw\n',
    );
    expect(result).toEqual({
      code: 2,
      stdout: 'graph6,n,m,cds\nBg,3,2,2\n',
      stderr: expect.stringMatching(/^domchain: Line 3: Expected .*\n$/),
    });
  });

  test('answers while its input is still open, and ends quietly when its reader leaves', async () => {
    const command = start(['--no-store']);
    command.child.stdin.write('Bg\n');
    await until(() => command.stdout === 'Bg\n');
    command.child.stdout.destroy();
    command.child.stdin.write('Bw\n');
    expect([await command.exited, command.stderr]).toEqual([0, '']);
  });

  test.each([
    [['--problems', 'ir,gama'], /Expected one of ir, gamma/],
    [['--where', 'cds > 1'], /needs a capacity/],
    [['--time-limit', '0'], /above 0/],
    [['missing.g6'], /no such file/],
  ])('refuses %j', async (args, message) => {
    expect(await sweep(['--no-store', ...args], 'Bg\n')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('beside a server on its store', () => {
  let sweeps;
  let server;
  let env;
  const newest = async () =>
    (await server.ask('{ sweeps(first: 1) { nodes { id name status graphCount finishedCount } } }')).nodes[0];
  beforeAll(async () => {
    server = await startServer({ env: { DOMCHAIN_WORKERS: '1' } });
    sweeps = sweepsOf(server);
    env = { DATABASE_URL: server.database };
  });

  test('stores a sweep that the API can search', async () => {
    const rows = [...small, ...rare];
    const result = await sweep(['--where', 'ir < gamma', '--name', 'gap'], textOf(graph6Of(rows)), { env });
    const matching = graph6Of(rows.filter(({ ir, gamma }) => ir < gamma));
    expect(result).toEqual({ code: 0, stdout: textOf(matching), stderr: '' });

    const stored = await newest();
    expect(stored).toMatchObject({
      name: 'gap',
      status: 'COMPLETED',
      graphCount: rows.length,
      finishedCount: rows.length,
    });
    const where = [{ problem: 'LOWER_IRREDUNDANCE', comparison: 'LT', otherProblem: 'DOMINATION' }];
    const { nodes } = await sweeps.search({ sweepId: stored.id, where }, 'nodes { export(format: GRAPH6) }');
    expect(nodes.map((graph) => graph.export.trim()).reverse()).toEqual(matching);
  });

  test('keeps what it has at Ctrl-C, as a cancelled sweep', async () => {
    const command = start(['--problems', 'IR', '--time-limit', '600'], { env });
    command.child.stdin.write('Bg\n');
    await until(() => command.stdout === 'Bg\n');
    command.child.stdin.write(textOf([hardLine(1)]));
    expect([await command.stop('SIGINT'), command.stderr]).toEqual([130, '']);
    expect(await newest()).toMatchObject({ status: 'CANCELLED', graphCount: 1, finishedCount: 1 });
  });

  test('stops when its sweep is cancelled through the API', async () => {
    const command = start([], { env });
    command.child.stdin.write('Bg\n');
    await until(() => command.stdout === 'Bg\n');
    await sweeps.cancel((await newest()).id);
    command.child.stdin.write('Bw\n');
    expect([await command.exited, command.stderr]).toEqual([1, expect.stringContaining('cancelled')]);
    expect(await newest()).toMatchObject({ status: 'CANCELLED', graphCount: 1 });
  });
});

describe('a condition', () => {
  const values = {
    LOWER_IRREDUNDANCE: 2,
    DOMINATION: 3,
    INDEPENDENT_DOMINATION: 4,
    UPPER_IRREDUNDANCE: 6,
    INDEPENDENCE: null,
  };
  const facts = { vertexCount: 10, edgeCount: 15, value: (problem) => values[problem] };

  test.each([
    ['ir < gamma < i', true],
    ['ir < gamma < i < 4', false],
    ['IR - i - ir = 0', true],
    ['ir + gamma * i == 14', true],
    ['2m = 3n && 2(i - 1) = IR', true],
    ['1/n + 2/n = 0.3', true],
    ['floor(n / 3) = gamma, ceil(n / 3) = i, floor(-n / 3) = -i, ceil(n / -5) = -ir', true],
    ['n = 1 and n = 2 or DOMINATION != 2', true],
    ['n = 1 and (n = 2 or gamma != 2)', false],
    ['((ir + 1)) * 2 >= IR and ((i > 3))', true],
    ['alpha = 1 or alpha != 1 or n / 0 > 0', false],
  ])('%s is %s', (text, expected) => {
    expect(parseCondition(text).holds(facts)).toBe(expected);
  });

  test.each([
    ['ir', 'Expected a comparison: <, <=, =, !=, >= or >, but the condition ends.'],
    ['ir < gama', 'but found "gama" in column 6.'],
    ['gamma2 > 1', 'but found "gamma2" in column 1.'],
    ['ir =< gamma', 'but found "<" in column 5.'],
    ['(ir < gamma', 'Expected ")", but the condition ends.'],
    ['ir < gamma i', 'Expected "and", "or" or the end, but found "i" in column 12.'],
    ['', 'Expected a number or one of n, m, ir, gamma'],
  ])('%j is refused', (text, message) => {
    expect(() => parseCondition(text)).toThrow(message);
  });
});
