// Runs a command beside a temporary PostgreSQL server, whose URL it finds in TEST_POSTGRES_URL.
import { spawnSync } from 'node:child_process';
import { temporaryPostgres } from './temporaryPostgres.js';

const [command, ...args] = process.argv.slice(2);
const postgres = await temporaryPostgres();
const { status } = spawnSync(command, args, {
  stdio: 'inherit',
  env: { ...process.env, TEST_POSTGRES_URL: postgres.url },
});
await postgres.remove();
process.exitCode = status ?? 1;
