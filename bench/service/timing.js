export async function timedMs(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export const quantile = (values, fraction) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))];

/** The median time of each kind of work. They take turns, so that a slow moment hits all alike. */
export async function medians(works, rounds) {
  const times = works.map(() => []);
  for (let round = -rounds; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const ms = await timedMs(work);
      if (round >= 0) times[index].push(ms);
    }
  }
  return times.map((list) => quantile(list, 0.5));
}
