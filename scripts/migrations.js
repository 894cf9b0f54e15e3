// Compares the migrations with prisma/schema.prisma, and fails if they differ.
// `node scripts/migrations.js NAME` writes the difference as a new migration instead.
// PostgreSQL's are covered when it runs under `node scripts/withPostgres.js`.
// Prisma's own commands need a native engine from the internet, so this uses its WebAssembly build.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { prismaSchema } from './prismaSchema.js';
import { createDatabase } from './temporaryPostgres.js';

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

const connectors = {
  sqlite: () => new PrismaLibSql({ url: ':memory:' }).connect(),
  async postgres() {
    const connectionString = await createDatabase(process.env.TEST_POSTGRES_URL);
    const connection = await new PrismaPg({ connectionString }).connect();
    const pool = connection.underlyingDriver();
    const query = pool.query.bind(pool);
    connection.executeScript = query;
    // The adapter cannot decode the catalogue's "char" and name types, so they are shown to it as text.
    pool.query = async (...args) => {
      const result = await query(...args);
      for (const field of result.fields) if ([18, 19].includes(field.dataTypeID)) field.dataTypeID = 25;
      return result;
    };
    return connection;
  },
};

/** A table with a compound key is then one B-tree in SQLite and not two. Prisma cannot ask for that. */
const withoutRowIds = (sql) => sql.replace(/(^ {4}PRIMARY KEY \([^;]*\));/gm, '$1 WITHOUT ROWID;');

const [newName] = process.argv.slice(2);
for (const dialect of process.env.TEST_POSTGRES_URL ? ['sqlite', 'postgres'] : ['sqlite']) {
  const folder = `prisma/migrations/${dialect}`;
  mkdirSync(folder, { recursive: true });
  const connection = await connectors[dialect]();
  const sql = await missingSql(folder, prismaSchema(dialect), connection);
  await connection.dispose();
  if (!sql) {
    console.log(`${folder} matches the schema.`);
  } else if (newName) {
    const target = `${folder}/${String(readdirSync(folder).length + 1).padStart(4, '0')}_${newName}`;
    mkdirSync(target);
    writeFileSync(`${target}/migration.sql`, dialect === 'sqlite' ? withoutRowIds(sql) : sql);
    console.log(`Wrote ${target}.`);
  } else {
    console.error(`${folder} lacks:\n${sql}`);
    process.exitCode = 1;
  }
}
