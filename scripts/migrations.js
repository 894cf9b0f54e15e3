// Compares the migrations with prisma/schema.prisma, and fails if they differ.
// `node scripts/migrations.js NAME` writes the difference as a new migration instead.
// Prisma's own commands need a native engine from the internet, so this uses its WebAssembly build.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';

const wasm = new URL(
  'schema_engine_bg.wasm',
  import.meta.resolve('@prisma/schema-engine-wasm/schema_engine_bg'),
);
const { instance } = await WebAssembly.instantiate(readFileSync(wasm), { './schema_engine_bg.js': bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** Applies a folder's migrations to an empty database, and returns the SQL still needed, if any. */
async function missingSql(folder, schema, connection) {
  for (const name of readdirSync(folder).sort()) {
    await connection.executeScript(readFileSync(`${folder}/${name}/migration.sql`, 'utf8'));
  }
  const { provider, adapterName } = connection;
  const connect = async () => connection;
  const adapter = bindMigrationAwareSqlAdapterFactory({
    provider,
    adapterName,
    connect,
    connectToShadowDb: connect,
  });
  const engine = await bindings.SchemaEngine.new(
    { datamodels: [['schema.prisma', schema]] },
    () => {},
    adapter,
  );
  const files = [{ path: 'schema.prisma', content: schema }];
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', configDir: '.', files },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? undefined : stdout;
}

const [newName] = process.argv.slice(2);
const folder = 'prisma/migrations/sqlite';
const connection = await new PrismaLibSql({ url: ':memory:' }).connect();
const sql = await missingSql(folder, readFileSync('prisma/schema.prisma', 'utf8'), connection);
if (!sql) {
  console.log(`${folder} matches the schema.`);
} else if (newName) {
  const target = `${folder}/${String(readdirSync(folder).length + 1).padStart(4, '0')}_${newName}`;
  mkdirSync(target);
  writeFileSync(`${target}/migration.sql`, sql);
  console.log(`Wrote ${target}.`);
} else {
  console.error(`${folder} lacks:\n${sql}`);
  process.exitCode = 1;
}
