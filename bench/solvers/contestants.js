import { spawnSync } from 'node:child_process';
import { algorithmNames, algorithms } from '../../dist/solver/algorithms.js';

const isOnPath = (command) => !spawnSync(command, ['--help'], { stdio: 'ignore' }).error;

function isResolvable(name) {
  try {
    return Boolean(import.meta.resolve(name));
  } catch {
    return false;
  }
}

/** Each has a module of its name. Without a `problem`, it takes all. */
export const peers = {
  highs: { isInstalled: () => isResolvable('highs') },
  cadical: { problem: 'LOWER_IRREDUNDANCE', isInstalled: () => isOnPath('cadical') },
  cliquer: { problem: 'UPPER_IRREDUNDANCE', isInstalled: () => isOnPath('cliquer') },
};

/** AUTO with a helping thread. It runs only when asked for. */
export const AUTO_IN_TEAM = 'AUTO_2_THREADS';

export const solverNames = [...algorithmNames, AUTO_IN_TEAM, ...Object.keys(peers)];

export const fits = (solver, problem) =>
  ((peers[solver] ?? algorithms[solver])?.problem ?? problem) === problem;
