import { once } from 'node:events';
import { isMainThread, MessageChannel, parentPort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { solve } from '../../dist/solver/solve.js';

const teamOn = (port, seat) => ({
  seat,
  send: (message) => port.postMessage(message),
  receive: () => receiveMessageOnPort(port)?.message,
});

/** Starts this module as a thread, and returns a `solve` that has its help. */
export async function startHelper() {
  const helper = new Worker(new URL(import.meta.url));
  await once(helper, 'message');
  return async (graph, options) => {
    const { port1, port2 } = new MessageChannel();
    const stop = new Int32Array(new SharedArrayBuffer(4));
    helper.postMessage({ graph, options, port: port2, stop }, [port2]);
    const result = solve(graph, { ...options, team: teamOn(port1, 0) });
    Atomics.store(stop, 0, 1);
    await once(helper, 'message');
    port1.close();
    return result;
  };
}

if (!isMainThread) {
  parentPort.on('message', ({ graph, options, port, stop }) => {
    solve(graph, { ...options, team: teamOn(port, 1), shouldStop: () => Atomics.load(stop, 0) === 1 });
    parentPort.postMessage('idle');
  });
  parentPort.postMessage('idle');
}
