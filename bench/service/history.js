import Libsql from 'libsql';
import { markdownTable } from '../solvers/markdownTable.js';
import { serve } from './launch.js';
import { historyPage, prepareHit } from './requests.js';
import { medians } from './timing.js';

/** Copies the store's first run, with a graph, a form and a result of its own for each copy. */
function grow(path, count) {
  const file = new Libsql(path);
  const copy = (table, changes) => {
    const columns = file
      .prepare(`PRAGMA table_info("${table}")`)
      .all()
      .map(({ name }) => name);
    file.exec(`
      WITH RECURSIVE numbers(n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count})
      INSERT INTO "${table}" SELECT ${columns.map((name) => changes[name] ?? `"${name}"`)}
      FROM (SELECT * FROM "${table}" LIMIT 1), numbers`);
  };
  file.exec('PRAGMA cache_size = -500000');
  copy('Form', { id: 'n', hash: "'c1-' || hex(randomblob(22))" });
  copy('Graph', { id: 'n', formId: 'n' });
  copy('Result', { formId: 'n' });
  copy('Run', {
    id: 'n',
    graphId: 'n',
    formId: 'n',
    jobKey: "n || '/gamma'",
    status: "IIF(n <= 25, 'CANCELLED', 'COMPLETED')",
  });
  file.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  file.close();
}

async function storeOf(path, count) {
  const seeder = await serve(path);
  await prepareHit(seeder);
  await seeder.stop();
  grow(path, count);
  const server = await serve(path);
  const middle = Buffer.from(`run_${count / 2}`).toString('base64url');
  const page = (query) => () => server.ask(query);
  const works = {
    'Newest runs': page(historyPage(`after: "${Buffer.from(`run_${count}`).toString('base64url')}"`)),
    'Runs from the middle': page(historyPage(`after: "${middle}"`)),
    'Runs with a rare status': page(historyPage('filter: { problem: DOMINATION, status: CANCELLED }')),
    'Runs of one graph': page(historyPage('filter: { graphId: "graph_7", status: COMPLETED }')),
    'Newest graphs': page('{ graphs { nodes { id canonicalHash } } }'),
    'Cache hit': await prepareHit(server),
  };
  return { server, works };
}

/** Pages and look-ups with a thousand stored runs and with a million. */
export async function history(database) {
  const [small, large] = [
    await storeOf(`${database}-small`, 1000),
    await storeOf(`${database}-large`, 1_000_000),
  ];
  const rows = [];
  for (const name of Object.keys(small.works)) {
    const [few, many] = await medians([small.works[name], large.works[name]], 200);
    rows.push([name, few.toFixed(2), many.toFixed(2), (many / few).toFixed(2)]);
  }
  await Promise.all([small.server.stop(), large.server.stop()]);
  return markdownTable([['Request', '1,000 runs, ms', '1,000,000 runs, ms', 'Ratio'], ...rows]);
}
