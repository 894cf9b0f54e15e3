/** Resolves at the first Ctrl-C or SIGTERM. Later ones are ignored: npm passes on a second of its own. */
export function untilSignalled(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
  });
}
