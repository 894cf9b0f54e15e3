import { storeFailure } from '../storeFailure.js';

const UNREACHABLE = 'The PostgreSQL server cannot be reached. Try again when it is back.';

/** By PostgreSQL's error code, Node's, the name that Prisma's adapter gives it, or else the driver's message. */
const explanations: [RegExp, string][] = [
  [/^(08|57P|25P03|ECONN|EPIPE|ETIMEDOUT|ENOENT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)/, UNREACHABLE],
  [
    /^(Connection terminated|timeout exceeded when trying|Client has encountered a connection error)/,
    UNREACHABLE,
  ],
  [/^SASL: .*client password must be/, 'PostgreSQL asks for a password, and the database URL has none.'],
  [/^The server does not support SSL/, 'The database URL asks for TLS, which this PostgreSQL server lacks.'],
  [/^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/, UNREACHABLE],
  [
    /^ERR_INVALID_URL$/,
    'The database URL is malformed. In a password, write / as %2F, # as %23 and ? as %3F.',
  ],
  [
    /CERT|^UNABLE_TO_VERIFY/,
    "PostgreSQL's certificate is not trusted. Name its issuer with sslrootcert in the URL.",
  ],
  [/^28/, 'PostgreSQL refused the user or the password in the database URL.'],
  [/^3D000/, 'The database that the URL names does not exist. Create it first.'],
  [/^(42501|25006)/, 'The PostgreSQL user may not write to this database.'],
  [/^53100/, 'The disk that holds the database is full. Free some space and try again.'],
  [/^53300/, 'PostgreSQL has no connections left. Raise its max_connections.'],
  [/^XX00[12]/, 'The database is damaged. Restore it from a backup.'],
];

/** Explains a failure that an operator can mend, and leaves others as they are. */
export function explainFailure(error: unknown): unknown {
  const { code, message, cause } = error as {
    code?: string;
    message: string;
    cause?: { originalCode?: string; kind?: string };
  };
  const key = cause?.originalCode ?? cause?.kind ?? code ?? message;
  const explanation = explanations.find(([pattern]) => pattern.test(key))?.[1];
  return explanation ? storeFailure(explanation) : error;
}
