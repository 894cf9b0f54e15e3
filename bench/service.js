// Measures the server on loopback, and prints Markdown. Name the parts to run;
// `sweeps` needs nauty, and `cluster` PostgreSQL.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cluster } from './service/cluster.js';
import { history } from './service/history.js';
import { latency } from './service/latency.js';
import { load } from './service/load.js';
import { reading } from './service/reading.js';
import { sweeps } from './service/sweeps.js';

const parts = { latency, reading, history, load, sweeps, cluster };
const names = process.argv.length > 2 ? process.argv.slice(2) : ['latency', 'reading', 'history', 'load'];

for (const name of names) {
  if (!Object.hasOwn(parts, name)) throw new Error(`The parts are ${Object.keys(parts).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'domchain-bench-'));
  try {
    console.log(`## ${name}\n\n${await parts[name](join(folder, 'bench.db'))}\n`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
