import sax from 'sax';
import { drawSolution, pictureLimits } from '../../src/formats/drawing/drawSolution.js';
import { recognizeBoard } from '../../src/formats/drawing/recognizeBoard.js';
import { createGraph } from '../../src/graph/createGraph.js';
import { inducedSubgraph } from '../../src/graph/inducedSubgraph.js';
import { Random } from '../../src/graph/random.js';
import { checkSolution } from '../../src/problems/checkSolution.js';
import { problems } from '../../src/problems/problems.js';
import { shuffled } from '../support/graphs.js';
import { family, range, union } from '../support/symmetricGraphs.js';

/** Strict, so it throws on XML that is not well formed. */
function parse(svg) {
  const open = [{ children: [], text: '' }];
  const parser = sax.parser(true);
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = ({ name, attributes }) => {
    const node = { name, attributes, children: [], text: '' };
    open.at(-1).children.push(node);
    open.push(node);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = (text) => (open.at(-1).text += text);
  parser.write(svg).close();
  return open[0].children[0];
}

const descendants = (node) => [node, ...node.children.flatMap(descendants)];
const ofClass = (node, name) => descendants(node).filter(({ attributes }) => attributes.class === name);
const textsIn = (node) => descendants(node).flatMap(({ name, text }) => (name === 'text' ? [text] : []));

/** With no problem, the empty set is drawn. */
async function draw(
  graph,
  { problem = 'INDEPENDENCE', members = [], capacities, labels, title = 'Title' } = {},
) {
  const { witness } = checkSolution(problem, { graph, capacities }, members);
  labels ??= range(graph.vertexCount).map((v) => `v${v}`);
  const witnessKind = problems[problem].witness;
  const svg = await drawSolution({ graph, labels, capacities, members, witness, witnessKind, title });
  const root = parse(svg);
  const [drawing] = ofClass(root, 'graph');
  const vertices = drawing.children
    .filter(({ children }) => children[0]?.name === 'title')
    .map((node) => {
      const { x, y, width, height } = node.children[1].attributes;
      const box = { x: +x + width / 2, y: +y + height / 2, width: +width, height: +height };
      return { ...box, role: node.attributes.class, tooltip: node.children[0].text, texts: textsIn(node) };
    });
  const nearest = (x, y) => {
    const distances = vertices.map((vertex) => Math.hypot(vertex.x - x, vertex.y - y));
    return distances.indexOf(Math.min(...distances));
  };
  const arrows = ofClass(drawing, 'arrow').map(({ children }) =>
    children.slice(0, 2).map((path) => nearest(...path.attributes.d.match(/-?[\d.]+/g).map(Number))),
  );
  return { svg, root, drawing, vertices, arrows, legend: textsIn(ofClass(root, 'legend')[0]) };
}

test('an assignment shows who serves whom and how full each member is', async () => {
  const { vertices, arrows, legend } = await draw(family('path(5)'), {
    problem: 'CAPACITATED_DOMINATION',
    members: [1, 3],
    capacities: Int32Array.of(0, 1, 0, 3, 0),
  });
  expect(vertices.map(({ texts }) => texts.join(' '))).toEqual(['v0', 'v1 1/1', 'v2', 'v3 2/3', 'v4']);
  expect(arrows.join(' ')).toBe('1,0 3,2 3,4');
  expect(legend).toContain('serves');
});

test('an irredundant set shows each private neighbour, and the vertices that nothing dominates', async () => {
  const graph = union([family('path(5)'), family('path(1)')]);
  const witness = [-1, 0, 3, -1, -1, 5];
  const labels = range(6).map(String);
  const svg = await drawSolution({
    graph,
    labels,
    members: [1, 2, 5],
    witness,
    witnessKind: 'privateNeighbor',
    title: '',
  });
  const [drawing] = ofClass(parse(svg), 'graph');
  expect(drawing.children.map(({ attributes }) => attributes.class).join(' ')).toBe(
    'edges arrow arrow privateNeighbor member member privateNeighbor undominated selfPrivateMember',
  );
  expect(textsIn(ofClass(parse(svg), 'legend')[0]).filter(Boolean)).toEqual([
    'member',
    'member that is its own private neighbour',
    'private neighbour',
    'not dominated',
    'alone dominates',
  ]);
});

test('an independent set need not dominate', async () => {
  const { vertices, arrows } = await draw(family('path(3)'), { members: [0] });
  expect(vertices.map(({ role }) => role)).toEqual(['member', 'served', 'undominated']);
  expect(arrows).toEqual([[0, 1]]);
});

test.each([
  ['no vertices', createGraph(0, [])],
  ['isolated vertices', createGraph(30, [])],
  ['a long path', family('path(70)')],
  ['a star', family('star(80)')],
  ['a clique', family('complete(25)')],
  ['many components', family('gnp(120, 0.012)')],
  ['a large tree', family('tree(450)')],
])('with %s, every vertex is drawn and none hides another', async (_, graph) => {
  const labels = range(graph.vertexCount).map((v) => `${v}${'x'.repeat(v % 9)}`);
  const { svg, vertices } = await draw(graph, { labels });
  expect(vertices.map(({ tooltip }) => tooltip)).toEqual(labels);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const overlap = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  expect(vertices.filter((a) => vertices.some((b) => a !== b && overlap(a, b)))).toEqual([]);
});

test('the same solution gives the same picture', async () => {
  const graph = family('gnp(30, 0.15)');
  expect((await draw(graph)).svg).toBe((await draw(graph)).svg);
});

describe('boards', () => {
  test.each(['grid', 'torus', 'queen', 'king', 'rook', 'bishop', 'knight'])(
    'a %s graph is recognised under any numbering',
    (piece) => {
      const model = family(`${piece}(5, 7)`);
      const graph = shuffled(new Random(1), model);
      const board = recognizeBoard(graph);
      expect(board).toMatchObject({ piece, rows: 5, columns: 7 });
      expect(inducedSubgraph(graph, board.vertices)).toEqual(model);
    },
  );

  test.each(['path(12)', 'complete(9)', 'petersen', 'regular(36, 4)'])('%s is no board', (spec) => {
    expect(recognizeBoard(family(spec))).toBeUndefined();
  });

  test('a board numbered row by row is drawn row by row', async () => {
    const { vertices } = await draw(family('grid(4, 2)'));
    const side = vertices[1].x - vertices[0].x;
    const squares = vertices.map(({ x, y }) => `${Math.floor(y / side)}${Math.floor(x / side)}`);
    expect(squares.join(' ')).toBe('00 01 10 11 20 21 30 31');
  });

  test("a queen's edges are left out, and far squares name their member", async () => {
    const { drawing } = await draw(family('queen(4)'), { members: [0] });
    expect(ofClass(drawing, 'edges')).toEqual([]);
    expect(ofClass(drawing, 'arrow').flatMap(textsIn)).toEqual(Array(6).fill('by v0'));
  });
});

describe.each(['wheel(12)', 'rook(3, 4)'])('in a picture of %s', (spec) => {
  const plain = [
    '<script>x</script>',
    '"a" \'b\'',
    '\\N\\',
    '&amp;',
    ']]><!--',
    '"];a[URL="x',
    '東京',
    '__proto__',
  ];
  const labels = [...plain, 'a\0\n\x1b', '\ud800\uffff\x85', '😀'.repeat(5000), ''];

  test('labels and the title stay text', async () => {
    const { svg, root, vertices } = await draw(family(spec), {
      members: [0],
      labels,
      title: '</svg><a href="x">\0',
    });
    expect(vertices.slice(0, 10).map(({ tooltip }) => tooltip)).toEqual([
      ...plain,
      'a␀␊␛',
      '\ufffd'.repeat(3),
    ]);
    expect(vertices[10].texts).toEqual([`${'😀'.repeat(15)}…`]);
    expect(textsIn(root)[0]).toBe('</svg><a href="x">␀');
    expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Control}\p{Surrogate}\uffff]/u);
    const nodes = descendants(root);
    expect(new Set(nodes.map(({ name }) => name))).toEqual(
      new Set(['svg', 'title', 'rect', 'text', 'g', 'path']),
    );
    expect(nodes.flatMap(({ attributes }) => Object.keys(attributes)).join(' ')).not.toMatch(
      /href|\bon|style/,
    );
  });
});

test.each([
  ['maxPictureVertices', `path(${pictureLimits.maxPictureVertices + 1})`],
  ['maxPictureEdges', 'complete(400)'],
])('a graph above %s is refused', async (limit, spec) => {
  await expect(draw(family(spec))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED', details: { limit } });
});
