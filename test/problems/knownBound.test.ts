import { knownBound } from '../../src/problems/knownBound.js';
import { problemNames, problems } from '../../src/problems/problems.js';

const known = (problem, lowerBound, upperBound) => ({ problem, lowerBound, upperBound });

test.each([
  ['DOMINATION', [known('LOWER_IRREDUNDANCE', 4, 9), known('DOMINATION', 3, 9)], 4],
  ['DOMINATION', [known('INDEPENDENT_DOMINATION', 7, 7), known('CAPACITATED_DOMINATION', 8, 8)], undefined],
  ['LOWER_IRREDUNDANCE', [known('DOMINATION', 7, 7)], 4],
  ['INDEPENDENCE', [known('UPPER_IRREDUNDANCE', 5, 8), known('UPPER_DOMINATION', 5, 7)], 7],
  ['UPPER_IRREDUNDANCE', [known('INDEPENDENCE', 5, 5)], undefined],
  ['CAPACITATED_DOMINATION', [known('DOMINATION', 5, 5), known('INDEPENDENT_DOMINATION', 9, 9)], 5],
  ['CAPACITATED_DOMINATION', [known('CAPACITATED_DOMINATION', 6, 9)], 6],
])('%s takes from %j the bound %s', (problem, results, bound) => {
  expect(knownBound(problem, results)).toBe(bound);
});

test.each(['minimize', 'maximize'])('a new problem to %s inherits no bound from the chain', (direction) => {
  const results = problemNames.map((problem) => known(problem, 5, 5));
  Object.assign(problems, { NEW: { direction } });
  expect(knownBound('NEW' as never, results)).toBeUndefined();
  Reflect.deleteProperty(problems, 'NEW');
});
