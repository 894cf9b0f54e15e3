import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { destination, levels, pino, stdTimeFunctions } from 'pino';
import type { ServiceOptions } from '../runs/service.js';

// The settings that several commands share. A flag beats its variable, which beats the default.

export interface ServiceFlags {
  readonly database: string;
  readonly workers: number;
  readonly logLevel: string;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `from ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

const SECONDS_IN: Record<string, number> = { '': 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

export function parseSeconds(text: string): number {
  const [, amount, unit] = /^(.*?)(ms|s|m|min|h|d|)$/s.exec(text)!;
  const seconds = Number(amount) * SECONDS_IN[unit];
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('Expected a time above 0, such as 90, 0.5, 10m or 2h.');
}

export function addServiceFlags(
  command: Command,
  defaults: { logLevel: string; leastWorkers: number },
): void {
  const options = [
    new Option('--database <url>', 'the store').env('DATABASE_URL').default('file:./domchain.db'),
    new Option('--workers <count>', 'solver threads')
      .env('DOMCHAIN_WORKERS')
      .argParser(wholeNumber(defaults.leastWorkers, 1024))
      .default(availableParallelism(), 'the number of cores'),
    new Option('--log-level <level>', 'the least level of the JSON log on standard error')
      .env('DOMCHAIN_LOG_LEVEL')
      .choices([...Object.keys(levels.values), 'silent'])
      .default(defaults.logLevel),
  ];
  for (const option of options) command.addOption(option);
}

export function serviceOptions({
  database,
  workers,
  logLevel,
}: ServiceFlags): Omit<ServiceOptions, 'limits'> {
  // A log that cannot be written, as on a full disk, must not end the process.
  const stream = destination({ fd: 2, sync: true, maxLength: 2 ** 20 }).on('error', () => {});
  return {
    databaseUrl: database,
    workers,
    log: pino({ level: logLevel, timestamp: stdTimeFunctions.isoTime }, stream),
  };
}
