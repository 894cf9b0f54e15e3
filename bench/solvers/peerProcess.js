import { createGraph, verify } from '../../dist/index.js';
import { answerWith } from './childProcess.js';

const { prepare } = await import(`./${process.argv[2]}.js`);

answerWith(({ instance, seconds }) => {
  const run = prepare(instance);
  const started = performance.now();
  const { proved, members } = run(seconds);
  const ms = performance.now() - started;
  const { problem, vertexCount, edges, capacities } = instance;
  const isValid = members && verify(createGraph(vertexCount, edges), { problem, members, capacities }).valid;
  if (proved && !isValid) throw new Error(`The checker rejects the peer's optimum of ${instance.name}.`);
  return { value: isValid ? members.length : undefined, bound: proved ? members.length : undefined, ms };
});
