// Writes the code that is derived from prisma/schema.prisma and schema.graphql.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { generate } from '@graphql-codegen/cli';
import { prismaSchema, providers } from './prismaSchema.js';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');

// The placeholder stops Prisma from downloading a native engine that `generate` never runs.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
mkdirSync('src/store/generated', { recursive: true });
for (const dialect of Object.keys(providers)) {
  const schema = `src/store/generated/${dialect}.prisma`;
  writeFileSync(schema, prismaSchema(dialect).replace(/output( +)= ".*"/, `output$1= "./${dialect}"`));
  execFileSync(process.execPath, [prisma, 'generate', '--schema', schema], { env, stdio: 'pipe' });
}

await generate({
  schema: 'schema.graphql',
  silent: true,
  generates: {
    'src/api/generated/schema.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        useTypeImports: true,
        enumsAsTypes: true,
        contextType: '../context.js#Context',
        scalars: { DateTime: 'Date' },
        mappers: {
          Graph: '../../store/graphs.js#GraphRecord',
          SolveRun: '../../store/runs.js#RunRecord',
          RunProgress: '../../store/runs.js#RunRecord',
          Solution: '../solutions.js#SolutionView',
          Sweep: '../../store/sweeps/sweeps.js#SweepRecord',
          SweepConnection: '../paging.js#SweepPage',
          GraphConnection: '../paging.js#GraphPage',
          SolveRunConnection: '../paging.js#RunPage',
        },
      },
    },
  },
});
