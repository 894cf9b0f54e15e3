import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultLimits } from '../../api/limits/limits.js';
import { addLimitFlags } from '../limitFlags.js';
import { addServiceFlags, type ServiceFlags, serviceOptions, wholeNumber } from '../settings.js';
import { untilSignalled } from '../untilSignalled.js';

interface ServeFlags extends ServiceFlags {
  readonly port: number;
  readonly host: string;
  readonly allowedOrigins?: string[];
  readonly allowUnauthenticated?: boolean;
}

const HELP = `
With DOMCHAIN_TOKEN set, every request needs "authorization: Bearer TOKEN".

Examples:
  domchain serve
  domchain serve --port 8080 --database group.db --workers 4
  DOMCHAIN_TOKEN=TOKEN domchain serve --host 0.0.0.0

Ctrl-C or SIGTERM stops it, and leaves unfinished runs to be resumed.`;

function originList(text: string): string[] {
  return (text.match(/[^\s,]+/g) ?? []).map((entry) => {
    if (/^https?:\/\//.test(entry) && URL.canParse(entry)) return new URL(entry).origin;
    throw new InvalidArgumentError('Expected origins such as https://example.org, with commas between them.');
  });
}

export function serveCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('answer GraphQL over HTTP and WebSocket')
    .addOption(
      new Option('--port <port>', '0 picks a free one')
        .env('PORT')
        .argParser(wholeNumber(0, 65535))
        .default(4000),
    )
    .addOption(new Option('--host <address>', 'the address to listen on').env('HOST').default('127.0.0.1'))
    .addOption(
      new Option('--allowed-origins <list>', 'other sites, and other names of this server, that may use it')
        .env('DOMCHAIN_ALLOWED_ORIGINS')
        .argParser(originList),
    )
    .option('--allow-unauthenticated', 'listen beyond loopback without DOMCHAIN_TOKEN')
    .addHelpText('after', HELP);
  addServiceFlags(command, { logLevel: 'info', leastWorkers: 0 });
  const readLimits = addLimitFlags(command, defaultLimits);

  command.action(async (flags: ServeFlags) => {
    const signalled = untilSignalled();
    // Loaded here, so that the other commands start without the server's code.
    const { startServer } = await import('../../api/startServer.js');
    const options = serviceOptions(flags);
    const server = await startServer({
      ...options,
      limits: readLimits(),
      port: flags.port,
      host: flags.host,
      token: process.env.DOMCHAIN_TOKEN || undefined,
      allowedOrigins: flags.allowedOrigins ?? [],
      allowUnauthenticated: flags.allowUnauthenticated ?? false,
    });
    options.log.info({ url: server.url, workers: flags.workers }, 'Listening');
    console.log(`domchain is ready at ${server.url}/graphql`);
    await signalled;
    await server.close();
    options.log.info('Stopped');
  });
}
