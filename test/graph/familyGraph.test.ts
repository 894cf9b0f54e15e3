import { readFileSync } from 'node:fs';
import { canonicalForm } from '../../src/graph/canonical/canonicalForm.js';
import { components } from '../../src/graph/components.js';
import { families } from '../../src/graph/families/families.js';
import { familyGraph } from '../../src/graph/families/familyGraph.js';
import { readFamilySpec } from '../../src/graph/families/readFamilySpec.js';
import { degree, edgeCount } from '../../src/graph/graph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { edgesOf, family, graphWhere, range } from '../support/symmetricGraphs.js';

const build = (spec, limits = {}) => familyGraph(spec, { ...defaultInputLimits, ...limits });
const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ['path(1)', 1, 0],
  ['path(7)', 7, 6],
  ['cycle(7)', 7, 7],
  ['complete(7)', 7, 21],
  ['completeBipartite(3, 4)', 7, 12],
  ['star(5)', 6, 5],
  ['wheel(6)', 6, 10],
  ['hypercube(5)', 32, 80],
  ['petersen', 10, 15],
  ['generalizedPetersen(10, 3)', 20, 30],
  ['kneser(9, 3)', 84, 840],
  ['kneser(6, 3)', 20, 10],
  ['mycielski(1)', 1, 0],
  ['mycielski(6)', 47, 236],
  ['moebiusLadder(5)', 10, 15],
  ['grid(4, 30)', 120, 206],
  ['torus(3, 5)', 15, 30],
  ['queen(8)', 64, 728],
  ['queen(8, 12)', 96, 1368],
  ['king(8)', 64, 210],
  ['rook(8)', 64, 448],
  ['bishop(8)', 64, 280],
  ['knight(8)', 64, 168],
  ['knight(1, 5)', 5, 0],
  ['gnp(9, 0)', 9, 0],
  ['gnp(9, 1)', 9, 36],
  ['regular(20, 3)', 20, 30],
  ['tree(30)', 30, 29],
  ['unitDisk(30, 0)', 30, 0],
])('%s has %i vertices with distinct labels and %i edges, as foretold', (spec, vertices, edges) => {
  const { graph, labels } = build(spec);
  expect([graph.vertexCount, new Set(labels).size, edgeCount(graph)]).toEqual([vertices, vertices, edges]);
  expect(readFamilySpec(spec).edgeCount()).toBe(edges);
});

test.each([
  ['petersen', 'kneser(5, 2)'],
  ['hypercube(4)', 'torus(4)'],
  ['hypercube(3)', 'generalizedPetersen(4, 1)'],
  ['mycielski(3)', 'cycle(5)'],
  ['moebiusLadder(3)', 'completeBipartite(3, 3)'],
  ['wheel(4)', 'king(2)'],
])('%s is isomorphic to %s', (first, second) => {
  expect(canonicalForm(family(first)).hash).toBe(canonicalForm(family(second)).hash);
});

test.each([
  ['grid', (down, across) => down + across === 1],
  ['king', (down, across) => down <= 1 && across <= 1],
  ['rook', (down, across) => down * across === 0],
  ['bishop', (down, across) => down === across],
  ['queen', (down, across) => down === across || down * across === 0],
  ['knight', (down, across) => down * across === 2],
])('%s joins the squares that its rule names', (name, isMove) => {
  const { graph, labels } = build(`${name}(4, 7)`);
  const apart = (u, v, at) => Math.abs(labels[u].charCodeAt(at) - labels[v].charCodeAt(at));
  expect(graph).toEqual(graphWhere(28, (u, v) => isMove(apart(u, v, 1), apart(u, v, 0))));
});

test('the labels of a Kneser graph are its subsets', () => {
  const { graph, labels } = build('kneser(7, 3)');
  const areDisjoint = (u, v) => labels[u].split('-').every((element) => !labels[v].includes(element));
  expect(graph).toEqual(graphWhere(35, areDisjoint));
});

describe('a random graph', () => {
  test.each(['gnp(40, 0.2', 'regular(40, 4', 'tree(40', 'unitDisk(40, 0.3'])(
    '%s, seed) follows its seed',
    (start) => {
      expect(family(`${start})`)).toEqual(family(`${start}, 1)`));
      expect(family(`${start}, 2)`)).not.toEqual(family(`${start}, 1)`));
    },
  );

  test('stays the same from release to release', () => {
    const specs = ['gnp(6, 0.4)', 'regular(6, 2)', 'tree(6)', 'unitDisk(6, 0.5)'];
    expect(specs.map((spec) => edgesOf(family(spec)).join(' '))).toMatchInlineSnapshot(`
     [
       "1,2 1,3 1,4 1,5 2,5 3,4",
       "0,1 0,5 1,3 2,4 2,5 3,4",
       "0,4 0,5 1,5 2,3 2,5",
       "0,1 0,2 0,3 1,2 1,3 4,5",
     ]
    `);
  });

  test.each(['gnp(2000, 0.01)', 'unitDisk(2000, 0.05)'])('%s has about the expected edges', (spec) => {
    expect(edgeCount(family(spec)) / readFamilySpec(spec).edgeCount()).toBeCloseTo(1, 1);
  });

  test('is regular for every possible degree', () => {
    for (let n = 1; n <= 16; n++) {
      for (const wanted of range(n).filter((d) => (n * d) % 2 === 0)) {
        const graph = family(`regular(${n}, ${wanted}, ${n})`);
        expect(range(n).map((v) => degree(graph, v))).toEqual(Array(n).fill(wanted));
      }
    }
  });

  test('is connected if it is a tree', () => {
    expect(components(family('tree(500)'))).toHaveLength(1);
  });
});

test.each([' Möbius ladder ( 4 ) ', 'mobius_ladder(4)', 'MOEBIUS-LADDER(4)'])('%j is understood', (spec) => {
  expect(family(spec)).toEqual(family('moebiusLadder(4)'));
});

test.each([
  ['quen(8)', 'There is no family "quen". The families are path(n), cycle(n)'],
  ['constructor', 'There is no family'],
  ['', 'There is no family'],
  ['queen(8', 'A family is written like'],
  ['queen', 'rows is missing. Usage: queen(rows[, columns]).'],
  ['petersen(3)', 'too many arguments. Usage: petersen.'],
  ['cycle(2)', 'n must be a whole number from 3, but is "2". Usage: cycle(n).'],
  ['path(2.5)', 'whole number'],
  ['path(-1)', 'whole number'],
  ['grid(3,)', 'columns must be'],
  ['gnp(10, 1.5)', 'p must be a number from 0 to 1'],
  ['regular(5, 3)', 'n or degree must be even. Usage: regular(n, degree[, seed]).'],
  ['regular(4, 4)', 'degree must be less than n'],
  ['kneser(5, 3)', 'k must be at most half of n'],
  ['generalizedPetersen(6, 3)', 'k must be less than half of n'],
])('%j is refused with its cause', (spec, cause) => {
  expect(() => build(spec)).toThrow(failure('BAD_USER_INPUT', cause));
});

test.each([
  ['complete(1000000)', 'maxEdges'],
  ['queen(1000)', 'maxEdges'],
  ['rook(1, 1000000)', 'maxEdges'],
  ['gnp(1000000, 0.5)', 'maxEdges'],
  ['unitDisk(1000000, 0.5)', 'maxEdges'],
  ['regular(1000000, 500)', 'maxEdges'],
  ['mycielski(19)', 'maxEdges'],
  ['hypercube(99)', 'maxVertices'],
  ['mycielski(1e9)', 'maxVertices'],
  ['kneser(1000,500)', 'maxVertices'],
  ['kneser(1e300, 1e299)', 'maxVertices'],
  ['grid(99999999999999999999)', 'maxVertices'],
])('%s is refused by %s', (spec, limit) => {
  expect(() => build(spec)).toThrow(failure('LIMIT_EXCEEDED', limit));
});

test('a graph exactly at the limits is built', () => {
  expect(edgeCount(build('queen(8)', { maxVertices: 64, maxEdges: 728 }).graph)).toBe(728);
});

test('the manual lists every family', () => {
  const manual = readFileSync(new URL('../../docs/families.md', import.meta.url), 'utf8');
  expect([...manual.matchAll(/^\| `(\w+)/gm)].map((match) => match[1])).toEqual(Object.keys(families));
});
