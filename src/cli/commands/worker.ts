import type { Command } from 'commander';
import { defaultServiceLimits } from '../../runs/serviceLimits.js';
import { addLimitFlags, addServiceFlags, type ServiceFlags, serviceOptions } from '../settings.js';
import { untilSignalled } from '../untilSignalled.js';

export function workerCommand(program: Command): void {
  const command = program
    .command('worker')
    .description("solve the store's queued runs and sweeps, and answer no requests");
  addServiceFlags(command, { logLevel: 'info', leastWorkers: 1 });
  const readLimits = addLimitFlags(command, defaultServiceLimits);

  command.action(async (flags: ServiceFlags) => {
    const signalled = untilSignalled();
    const { openService } = await import('../../runs/service.js');
    const service = await openService({ ...serviceOptions(flags), limits: readLimits() });
    await service.solvers.warm();
    service.startWork();
    console.log(`domchain is ready to solve on ${flags.workers} threads`);
    await signalled;
    await service.close();
    service.log.info('Stopped');
  });
}
