import { storeFailure } from '../storeFailure.js';

const UNREACHABLE = 'The PostgreSQL server cannot be reached. Try again when it is back.';

/** By the start of PostgreSQL's error code, of Node's, or of the name that Prisma's adapter gives it. */
const explanations: [RegExp, string][] = [
  [/^(08|57P|25P03|ECONN|EPIPE|ETIMEDOUT|ENOENT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)/, UNREACHABLE],
  [/^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/, UNREACHABLE],
  [/^28/, 'PostgreSQL refused the user or the password in the database URL.'],
  [/^3D000/, 'The database that the URL names does not exist. Create it first.'],
  [/^(42501|25006)/, 'The PostgreSQL user may not write to this database.'],
  [/^53100/, 'The disk that holds the database is full. Free some space and try again.'],
  [/^53300/, 'PostgreSQL has no connections left. Raise its max_connections.'],
  [/^XX00[12]/, 'The database is damaged. Restore it from a backup.'],
];

/** The driver gives these no code. */
const lostConnection =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error)/;

/** Explains a failure that an operator can mend, and leaves others as they are. */
export function explainFailure(error: unknown): unknown {
  const { code, message, cause } = error as {
    code?: string;
    message: string;
    cause?: { originalCode?: string; kind?: string };
  };
  if (lostConnection.test(message)) return storeFailure(UNREACHABLE);
  const key = cause?.originalCode ?? cause?.kind ?? code ?? '';
  const explanation = explanations.find(([pattern]) => pattern.test(key))?.[1];
  return explanation ? storeFailure(explanation) : error;
}
