import Libsql from 'libsql';

/** A second connection to a server's file, as another program would have. */
export const openFile = (url) => new Libsql(url.replace('file:', ''), { timeout: 10_000 });

export function runSql(url, statements) {
  const file = openFile(url);
  file.exec(statements);
  file.close();
}

/** Spares a test the wait for a dead process's leases to run out. */
export const expireLeases = (url) =>
  runSql(url, `UPDATE "Job" SET "leaseUntil" = '2000-01-01T00:00:00.000+00:00' WHERE "holder" IS NOT NULL`);
