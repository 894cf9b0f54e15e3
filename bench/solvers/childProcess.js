import { fork } from 'node:child_process';

/** Starts a module of this folder that answers each message with one, after a first to say that it is ready. */
export async function startChild(module, ...parameters) {
  const child = fork(new URL(module, import.meta.url), parameters, { serialization: 'advanced' });
  let settle;
  child.on('message', (message) => settle(message)).on('exit', () => settle(undefined));
  const nextMessage = () => new Promise((resolve) => (settle = resolve));
  if (!(await nextMessage())) throw new Error(`${module} failed to start.`);
  const stop = () => child.kill('SIGKILL');
  return {
    stop,
    /** Undefined if the process ends first. It is ended if it takes longer than `seconds`. */
    async ask(message, seconds) {
      const timer = setTimeout(stop, seconds * 1000);
      child.send(message);
      return nextMessage().finally(() => clearTimeout(timer));
    },
  };
}

/** The child's side. */
export function answerWith(respond) {
  process.on('message', async (message) => process.send(await respond(message)));
  process.send('ready');
}
