import { createGraph, verify } from '../../src/index.js';

const path = createGraph(3, [
  [0, 1],
  [1, 2],
]);

test('a solution gets its witness, and another set the reason', () => {
  const problem = 'CAPACITATED_DOMINATION';
  expect(verify(path, { problem, members: [1], capacities: 2 })).toEqual({
    valid: true,
    witness: Int32Array.of(1, -1, 1),
  });
  expect(verify(path, { problem, members: [1], capacities: 1 }).reason).toMatch(/^Vertex 2 cannot be served/);
});

test.each([['length'], [1.5], [null], [-1], [3]])('%p is not taken for a vertex', (member) => {
  expect(verify(path, { problem: 'INDEPENDENCE', members: [member] }).valid).toBe(false);
});

test('missing capacities and unknown problems are errors', () => {
  expect(() => verify(path, { problem: 'CAPACITATED_DOMINATION', members: [1] })).toThrow('needs capacities');
  expect(() => verify(path, { problem: 'COLOURING', members: [] })).toThrow('There is no problem COLOURING.');
});
