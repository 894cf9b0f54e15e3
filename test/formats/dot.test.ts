import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { graphFromLists } from '../../src/formats/graphFromLists.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { Random } from '../../src/graph/random.js';
import { outline, read } from './support.js';

const graphviz = await Graphviz.load();

function readByGraphviz(text) {
  const { objects = [], edges = [], _subgraph_cnt } = JSON.parse(graphviz.layout(text, 'dot_json', 'nop'));
  const nodes = objects.slice(_subgraph_cnt);
  const pairs = edges.map(({ tail, head }) => [objects[tail].name, objects[head].name]);
  return {
    ...graphFromLists(
      nodes.map(({ name }) => name),
      pairs,
      defaultInputLimits,
    ),
    capacities: nodes.map(({ capacity }) => Number(capacity || -1)),
  };
}

function expectAsGraphviz(text) {
  const summary = (result) => ({
    text,
    outline: outline(result),
    capacities: Object.fromEntries(result.labels.map((label, v) => [label, result.capacities?.[v] ?? -1])),
  });
  expect(summary(read(text))).toEqual(summary(readByGraphviz(text)));
}

test.each([
  'STRICT DiGraph "g" { a -> b -> c; Node [capacity=1] d }',
  'graph { nodea -- graphb; edge1 -- -1.5 -- .5; é--ü }',
  'graph { a -- subgraph x { b c } -- { d -- e } -- {} }',
  'graph { a, b -- c:p:n [x=1; y=2][z=3] rankdir=LR }',
  'graph { "a" + "b" -- "c\\\nd" -- "e\\"f" -- "g\\\\" -- "h\ni" }',
  '/* x */ graph { a /* y */ -- b [ // z\n capacity=1 ]\n# 12 "file"\n }',
  'graph { a [tooltip=<<b>x</b>>, capacity="3"] }',
])('%j is read as Graphviz reads it', expectAsGraphviz);

test('random files with subgraphs and defaults are read as Graphviz reads them', () => {
  const random = new Random(1);
  const pick = (...choices) => choices[random.below(choices.length)];
  const node = () => pick('a', 'b', '"c"', 'd:n', 'e', '1', 'f, g');
  const subgraph = (depth) =>
    `${pick('', 'subgraph', 'subgraph s', 'subgraph t')} { ${statements(depth + 1)} }`;
  const end = (depth) => (depth < 3 && random.below(3) === 0 ? subgraph(depth) : node());
  const statement = (depth) =>
    pick(
      () => `node [capacity=${random.below(5)}]`,
      () => `${node()} [capacity=${random.below(5)}]`,
      () => end(depth),
      () => `${end(depth)} -- ${end(depth)}`,
      () => `${end(depth)} -- ${end(depth)} -- ${end(depth)} [capacity=9]`,
    )();
  const statements = (depth) =>
    Array.from({ length: random.below(4) }, () => statement(depth)).join(pick('\n', ';'));
  for (let round = 0; round < 300; round++) expectAsGraphviz(`graph { ${statements(0)} }`);
});
