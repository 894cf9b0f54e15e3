import { readFileSync } from 'node:fs';
import { workspace } from './support.js';

const { run } = workspace();

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await run('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['--help', 'solve --help', 'help convert'])('%s shows examples and exit codes', async (line) => {
  const { code, stdout } = await run(line);
  expect(stdout).toMatch(/Examples:\n {2}domchain .*Exit codes:\n {2}0 /s);
  expect(code).toBe(0);
});

test.each(['serve', 'worker'])('%s --help has examples, and says what each limit counts', async (command) => {
  const { stdout } = await run(`${command} --help`);
  expect(stdout).toContain(`Examples:\n  domchain ${command}`);
  expect(stdout).toMatch(/--max-thread-megabytes <n> +each thread's/);
});

test('a mistyped command is bad input, with a suggestion', async () => {
  expect(await run('slove')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean solve?'),
  });
});
