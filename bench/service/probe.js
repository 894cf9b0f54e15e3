// Preloaded into a process under measurement, to tell its parent what it holds.
import { existsSync, readdirSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { MemoryChannel } from '../../dist/runs/queue/channel.js';

if (isMainThread) {
  const channels = new Set();
  const { subscribe } = MemoryChannel.prototype;
  MemoryChannel.prototype.subscribe = function (...args) {
    channels.add(this);
    return subscribe.apply(this, args);
  };

  process.on('message', () => {
    globalThis.gc();
    const { heapUsed, rss } = process.memoryUsage();
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const groups = [...channels].flatMap(({ listeners }) => [...listeners.values()]);
    process.send({
      heapMegabytes: heapUsed / 2 ** 20,
      residentMegabytes: rss / 2 ** 20,
      peakMegabytes: maxRSS / 1024,
      cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
      descriptors: existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : NaN,
      listeners: groups.reduce((sum, group) => sum + group.size, 0),
      timers: process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length,
    });
  });
  process.channel.unref();
}
