import type { Command } from 'commander';
import { defaultServiceLimits } from '../../runs/serviceLimits.js';
import { addLimitFlags } from '../limitFlags.js';
import { addServiceFlags, type ServiceFlags, serviceOptions } from '../settings.js';
import { untilSignalled } from '../untilSignalled.js';

const HELP = `
Examples:
  domchain worker --database postgresql://domchain@db.example.org/domchain
  domchain worker --database domchain.db --workers 2

Ctrl-C or SIGTERM stops it, and leaves unfinished runs to other workers.`;

export function workerCommand(program: Command): void {
  const command = program
    .command('worker')
    .description("solve the store's queued runs and sweeps, and answer no requests")
    .addHelpText('after', HELP);
  addServiceFlags(command, { logLevel: 'info', leastWorkers: 1 });
  const { maxQueuedBatches, maxThreadMegabytes } = defaultServiceLimits;
  const readLimits = addLimitFlags(command, { maxQueuedBatches, maxThreadMegabytes });

  command.action(async (flags: ServiceFlags) => {
    const signalled = untilSignalled();
    const { openService } = await import('../../runs/service.js');
    const limits = { ...defaultServiceLimits, ...readLimits() };
    const service = await openService({ ...serviceOptions(flags), limits });
    await service.solvers.warm();
    service.startWork();
    console.log(`domchain is ready to solve on ${flags.workers} threads`);
    await signalled;
    await service.close();
    service.log.info('Stopped');
  });
}
