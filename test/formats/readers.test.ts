import { outline, read, samples } from './support.js';

const banner = '%%MatrixMarket matrix';
const graphMl = (body, keys = '') =>
  `<graphml>${keys}<graph edgedefault="undirected">${body}</graph></graphml>`;

test.each([
  ['DIMACS with both directions counted', 'p edge 3 2\ne 1 2\ne 2 1\n', '1-2 3'],
  ['DIMACS with both directions counted once', 'p col 2 1\ne 1 2\ne 2 1\n', '1-2'],
  ['DIMACS with weights and arcs', 'p sp 2 1\nn 1 5\na 1 2 7\n', '1-2'],
  ['PACE without vertices', 'p ds 0 0\n', ''],
  ['graph6 that starts like JSON', `{${'?'.repeat(295)}`, [...Array(60).keys()].sort().join(' ')],
  ['sparse6 with spare padding', ':An~~', '0-1'],
  ['METIS with blank lines', '4 1\n\n3\n2\n\n', '2-3 1 4'],
  ['METIS without its last blank line', '3 1\n2\n1\n', '1-2 3'],
  ['METIS with sizes and weights', '3 1 111 2\n1 5 6 2 9\n1 5 6 1 9\n1 5 6\n', '1-2 3'],
  ['a Matrix Market array', `${banner} array real general\n2 2\n0\n1\n0\n0\n`, '1-2'],
  ['a symmetric array', `${banner} array integer symmetric\n3 3\n0\n0\n1\n0\n0\n0\n`, '1-3 2'],
  ['a skew-symmetric array', `${banner} array real skew-symmetric\n3 3\n0\n0\n-1\n`, '2-3 1'],
  ['complex and zero entries', `${banner} coordinate complex hermitian\n3 3 2\n2 1 0 1\n3 1 0 0\n`, '1-2 3'],
  [
    'a banner with one per cent sign',
    '%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n',
    '1-2',
  ],
  ["NumPy's numbers", '0.0e+00 2.5e+00 0.0e+00\n2.5e+00 0.0e+00 0.0e+00\n0. 0. 0.\n', '0-1 2'],
  ['a matrix with column labels', 'a,b,c\n0,1,0\n1,0,0\n0,0,0\n', 'a-b c'],
  ['a matrix with row labels', 'a 0 1 0\nb 1 0 0\nc 0 0 0\n', 'a-b c'],
  ['a matrix without a corner', '  1 2 3\n1 0 1 0\n2 1 0 0\n3 0 0 0\n', '1-2 3'],
  ['a matrix with numbered columns', '0,1,2\n0,1,0\n1,0,0\n0,0,0\n', '0-1 2'],
  ['a matrix with numbered rows', ',a,b,c\n0,0,1,0\n1,1,0,0\n2,0,0,0\n', 'a-b c'],
  ['a matrix with a title, blanks and shuffled rows', 'Roads;;;\nid;a;b;c\nc;;;\nb;1;;\na;;1;\n', 'a-b c'],
  ['a matrix with its header in capitals', ',A,B,C\na,0,1,0\nb,1,0,0\nc,0,0,0\n', 'a-b c'],
  ['a matrix under its order', '3\n0 1 0\n1 0 0\n0 0 0\n', '0-1 2'],
  ['a matrix without separators', '010\n100\n000\n', '0-1 2'],
  ['Pajek without vertex lines', '*Vertices 3\n*Arcs :1 "likes"\n1 2 1.0\n*Edges\n', '1-2 3'],
  ['a two-mode Pajek matrix', '*Vertices 3 1\n*Matrix\n0 1\n', '1-3 2'],
  ['a Pajek project', '*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition b\n*Vertices 2\n1\n1\n', '1-2'],
  ['GML with edges first', 'graph[edge[source "a" target b]node[id b]node[id "a"]]', 'a-b'],
  ['GML with loose keys and quotes', 'graph [ node [ id 1 Modularity Class 3 label "a \\"b\\"" ] ]', 'a "b"'],
  [
    'nested GraphML',
    graphMl('<node id="g"><graph><node id="a"/><node id="b"/></graph></node><edge source="a" target="b"/>'),
    'a-b g',
  ],
  [
    "yEd's labels",
    graphMl(
      '<node id="n"><data key="d"><y:Shape><y:NodeLabel>A<y:Model/></y:NodeLabel></y:Shape></data></node>',
    ),
    'A',
  ],
  ['GraphML with nodes in its data', graphMl('<node id="a"><data key="d"><node id="b"/></data></node>'), 'a'],
  ["D3's positions", '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}', 'a-b'],
  [
    "Cytoscape's elements",
    '{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
    'a-b',
  ],
  [
    'JSON with tuples and NaN',
    '{"nodes":[{"id":[0,1],"x":NaN},{"id":2}],"edges":[{"source":[0,1],"target":2}]}',
    '(0, 1)-2',
  ],
  [
    'JSON with ids beyond 2^53',
    '{"nodes":[{"id":9007199254740993},{"id":9007199254740992}],"links":[]}',
    '9007199254740992 9007199254740993',
  ],
])('%s is read', (_, text, graph) => {
  expect(outline(read(text))).toBe(graph);
});

describe('vertices with ids and labels', () => {
  const files = (first, second) => {
    const attribute = (label, write) => (label ? write(label) : '');
    const nodes = (write) => [first, second].map((label, at) => write(at + 1, label)).join('\n');
    return [
      `graph [ ${nodes((id, label) => `node [ id ${id} ${attribute(label, (text) => `label "${text}"`)} ]`)} ]`,
      graphMl(
        nodes(
          (id, label) =>
            `<node id="${id}">${attribute(label, (text) => `<data key="label">${text}</data>`)}</node>`,
        ),
      ),
      `graph { node [label="\\N"] ${nodes((id, label) => `${id} ${attribute(label, (text) => `[label=${text}]`)}`)} }`,
      `*Vertices 2\n${nodes((id, label) => `${id} ${label ?? ''}`)}\n*Edges\n`,
      JSON.stringify({
        nodes: [
          { id: 1, name: first },
          { id: 2, name: second },
        ],
        links: [],
      }),
    ];
  };

  test.each([
    ['__proto__', 'b', ['__proto__', 'b'], []],
    ['a', 'a', ['1', '2'], [expect.stringContaining('equal labels')]],
    ['a', undefined, ['1', '2'], [expect.stringContaining('only some')]],
    [undefined, undefined, ['1', '2'], []],
  ])('%s and %s are called %j', (first, second, labels, warnings) => {
    for (const text of files(first, second)) expect(read(text)).toMatchObject({ labels, warnings });
  });
});

test.each([
  ['towns.gml', [2, -1, -1, -1, -1]],
  ['towns.dot', [2, -1, -1, -1, -1]],
  ['towns.net', [2, -1, -1, -1, -1]],
  ['towns.json', [2, -1, -1, -1, -1]],
  ['towns.graphml', [2, 1, 1, 1, 1]],
])('%s gives its capacities', (name, capacities) => {
  expect([...read(samples.find((sample) => sample.name === name).text).capacities]).toEqual(capacities);
});

test("an edge's capacity is not a vertex's", () => {
  const key = '<key id="c" for="edge" attr.name="capacity"><default>3</default></key>';
  expect(read(graphMl('<node id="a"/>', key)).capacities).toBeUndefined();
  expect(read('graph { a -- b [capacity=3] }').capacities).toBeUndefined();
});

test.each([
  'digraph { a -> b [weight=2] }',
  'graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 2 ] ]',
  graphMl(
    '<node id="a"/><node id="b"/><edge source="a" target="b" directed="true"><data key="weight">2</data></edge>',
  ),
  '*Vertices 2\n*Arcs\n1 2 2\n',
  '{"directed":true,"nodes":[1,2],"links":[{"source":1,"target":2,"weight":2}]}',
  `${banner} coordinate real general\n2 2 1\n1 2 2\n`,
  ',a,b\na,0,2\nb,0,0\n',
])('%j warns of directions and weights', (text) => {
  expect(read(text).warnings).toEqual(['Dropped the directions of the edges.', 'Dropped the weights.']);
});

describe('a file that is both METIS and an edge list', () => {
  const cycle = '4 4\n2 4\n1 3\n2 4\n1 3\n';

  test('is refused, with both named', () => {
    expect(() => read(cycle, { fileName: 'cycle.txt' })).toThrow(
      /EDGE_LIST .* or as METIS .*Give its format/,
    );
  });

  test('is settled by its name or its format', () => {
    expect(outline(read(cycle, { fileName: 'Cycle.GRAPH.gz' }))).toBe('1-2 1-4 2-3 3-4');
    expect(outline(read(cycle, { fileName: 'cycle.edges' }))).toBe('1-3 2-4');
    expect(outline(read(cycle, { fileName: 'cycle.edges', format: 'METIS' }))).toBe('1-2 1-4 2-3 3-4');
  });

  test('needs neither if both give the same graph', () => {
    expect(outline(read('3 3\n2 3\n1 3\n1 2\n'))).toBe('1-2 1-3 2-3');
  });
});

test('a table that is both a matrix and an edge list is refused, with both named', () => {
  expect(() => read('0 1 5\n2 0 3\n1 7 0\n')).toThrow(/EDGE_LIST .* or as ADJACENCY_MATRIX/);
});

test('a name that the content belies gets a warning', () => {
  expect(read('1 2\n', { fileName: 'a.gml' }).warnings).toEqual([expect.stringMatching(/GML.*EDGE_LIST/)]);
});
