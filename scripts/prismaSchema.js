import { readFileSync } from 'node:fs';

/** Each dialect's folder name, and Prisma's name for it. */
export const providers = { sqlite: 'sqlite', postgres: 'postgresql' };

/** One model serves both databases. */
export function prismaSchema(dialect) {
  return readFileSync('prisma/schema.prisma', 'utf8').replace(
    'provider = "sqlite"',
    `provider = "${providers[dialect]}"`,
  );
}
