import { until } from '../support/process.js';
import { startServer } from '../support/server.js';
import { openFile } from '../support/sqlite.js';

let server;
beforeAll(async () => (server = await startServer({ args: ['--workers', '0', '--log-level', 'trace'] })));

test.each([
  ['graphId: "graph_1"', 'graphId'],
  ['graphId: "graph_1", status: COMPLETED', 'graphId'],
  ['graphId: "graph_1", problem: DOMINATION', 'graphId'],
  ['graphId: "graph_1", problem: DOMINATION, status: COMPLETED', 'graphId'],
  ['problem: DOMINATION', 'problem'],
  ['status: FAILED', 'status'],
  ['problem: DOMINATION, status: FAILED', 'problem_status'],
])('a page of runs with { %s } is a range of the index on %s', async (filter, columns) => {
  const pages = () => server.logs().filter(({ sql }) => sql?.includes('AS "page"'));
  const before = pages().length;
  await server.ask(`{ runs(filter: { ${filter} }) { nodes { id } } }`);
  const { sql } = await until(() => pages()[before]);
  const values = sql.match(/\?/g).map(() => 1);
  const plan = openFile(server.database).prepare(`EXPLAIN QUERY PLAN ${sql}`).all(values);
  expect(JSON.stringify(plan)).toContain(`INDEX Run_${columns}_id_idx`);
  expect(JSON.stringify(plan)).not.toContain('TEMP B-TREE');
});
