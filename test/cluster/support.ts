import { createDatabase, temporaryPostgres } from '../../scripts/temporaryPostgres.js';
import { launch, until } from '../support/process.js';
import { startServer } from '../support/server.js';

/** A PostgreSQL server for one test file. `cluster()` gives an empty database and the means to start processes on it. */
export function usePostgres() {
  let postgres;
  const processes = [];
  beforeAll(async () => (postgres = await temporaryPostgres()));
  afterEach(() => Promise.all(processes.splice(0).map((process) => process.stop('SIGKILL'))));
  afterAll(() => postgres.remove());

  return async function cluster() {
    const database = await createDatabase(postgres.url);
    return {
      postgres,
      database,
      async api() {
        const server = await startServer({ database, env: { DOMCHAIN_WORKERS: '0' } });
        processes.push(server);
        return server;
      },
      async worker() {
        const worker = launch(['worker', '--workers', '1'], { env: { DATABASE_URL: database } });
        processes.push(worker);
        await until(() => worker.stdout.includes('ready'));
        return worker;
      },
    };
  };
}
