import { graphFromLists } from '../../src/formats/graphFromLists.js';
import { readCapacities } from '../../src/formats/readCapacities.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { outline, read } from './support.js';

describe('an edge list', () => {
  test.each([
    ['semicolons and decimal commas', 'a;b;0,5\nb;c;1,5\n', 'a-b b-c'],
    ['spaces and decimal commas', '1 2 0,5\n2 3 1,5\n', '1-2 2-3'],
    ['spaces after commas', 'a, b\nb,\tc\n', 'a-b b-c'],
    ['spaces in labels', 'New York,Los Angeles\nRome\u00a0,New York\n', 'Los Angeles-New York New York-Rome'],
    ['tabs and commas in labels', 'Doe, J\tRoe, K\n', 'Doe, J-Roe, K'],
    ['tabs for alignment', 'a\t\tb\nb\tc\nc d\n', 'a-b b-c c-d'],
    ['tabs and spaces', '1\t2 1 99\n2\t3 1 98\n', '1-2 2-3'],
    ['quoted labels', '"a, ""x""","b\nc"\n', 'a, "x"-b\nc'],
    ['quoted labels between spaces', '"New York" "a \\"b\\" c" 3\n', 'New York-a "b" c'],
    ['a header in capitals', 'FROM;TO\na;b\n', 'a-b'],
    ['a header in another order', 'Id,Target,Weight,Source\n7,a,1,b\n', 'a-b'],
    [
      'a title and empty rows',
      'Roads from town to town, 2020;;\n;;\nSource;Target;km\na;b;3\n;;\nb;c;4\n',
      'a-b b-c',
    ],
    ['a title between spaces', 'Roads from town to town\nfrom to\na b\n', 'a-b'],
    ["Excel's separator line", 'sep=;\na;b\n', 'a-b'],
    ['an empty margin', ',a,b\n,b,c\n', 'a-b b-c'],
    ["pandas' index", ',source,target\n0,a,b\n1,b,c\n', 'a-b b-c'],
    ["R's row names", '"","V1","V2"\n"1","a","b"\n"2","b","c"\n', 'a-b b-c'],
    ["R's table", '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', 'a-b b-c'],
    ['an unknown header above numbers', 'left,right\n1,2\n2,3\n', '1-2 2-3'],
    ['an unknown header above weights', 'Hero,Friend,Scenes\na,b,3\nb,c,1\n', 'a-b b-c'],
    ['a header that comes again', 'from,to\na,b\nfrom,to\nb,c\n', 'a-b b-c'],
    ['labels like headings', 'v1 v2\nv3 v4\n', 'v1-v2 v3-v4'],
    ['the words from and to', 'go from\nfrom to\n', 'from-go from-to'],
    ['hashtags under a header', 'source,target\n#a,#b\n# a note, here\n', '#a-#b'],
    ["NetworkX's attributes", `a b {}\nb c {'note': "it's", 'x': [1, 2]}\n`, 'a-b b-c'],
    ["NetworkX's attributes after commas", "a,b,{'x': 1, 'y': 2}\nb,c,{}\n", 'a-b b-c'],
    ["NetworkX's tuples", '(0, 0) (0, 1) {}\n', '(0, 0)-(0, 1)'],
    ['coordinates', '0,0 0,1\n0,1 1,1\n', '0,0-0,1 0,1-1,1'],
    ['weights on some edges', '1 2\n2 3 0.5\n', '1-2 2-3'],
    ['comments at line ends', '1 2 # first\n2 3\n', '1-2 2-3'],
    ["KONECT's two modes", '% bip unweighted\n% 2 1 2\n1 1\n1 2\n', 'L1-R1 L1-R2'],
    ["JavaScript's own names", '__proto__ constructor\n', '__proto__-constructor'],
    ['labels like DIMACS tags', 'c d\ne f\np q\n', 'c-d e-f p-q'],
    ['a very large first number', '2000000000 7\n', '2000000000-7'],
    ['one edge from a word to 0', 'b,0\n', '0-b'],
    ['three weighted edges', '1 2 3\n2 3 4\n3 4 5\n', '1-2 2-3 3-4'],
  ])('may have %s', (_, text, graph) => {
    expect(outline(read(text))).toBe(graph);
  });

  test('keeps its line numbers and quoted line breaks through a long file', () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `"v\n${i}",w${i}\n\n`).join('');
    expect(read(`from,to\n${rows}`).labels).toHaveLength(6000);
    expect(() => read(`from,to\n${rows}x\n`)).toThrow(/^Line 9002: Expected two vertices/);
  });

  test.each([
    ['1 1\n1 2\n2 1\n2 3\n', ['Dropped 1 loop.', 'Dropped 1 repeated edge.']],
    ['1 2 0.5\n', ['Dropped the weights.']],
    ['Source,Target,Type\na,b,Directed\n', ['Dropped the directions of the edges.']],
    ['a b red\nb c blue\n', [expect.stringMatching(/line 1 as an edge between "a" and "b"/)]],
    ['Name,Friend\na,b\nb,c\n', [expect.stringMatching(/If it is a header/)]],
    ['4 2\n1 2\n3 4\n', [expect.stringMatching(/If it is a header/)]],
    ['left,right\n1,2\n2,3\n', [expect.stringMatching(/Took line 1 for a header/)]],
    ['\u00e9 a\ne\u0301 a\n', [expect.stringMatching(/differ only in their Unicode spelling/)]],
    ['source,target\na,b\n', []],
  ])('%j says how it was taken', (text, warnings) => {
    expect(read(text).warnings).toEqual(warnings);
  });
});

describe('lists of vertices and edges', () => {
  const fromLists = (vertices, edges) => graphFromLists(vertices, edges, defaultInputLimits);

  test('keep the order of the vertices, isolated ones too', () => {
    const result = fromLists(['c', 'b', 'a'], [['a', 'b']]);
    expect([result.labels, outline(result)]).toEqual([['c', 'b', 'a'], 'a-b c']);
  });

  test('may be empty', () => {
    expect(fromLists(undefined, []).graph.vertexCount).toBe(0);
  });

  test.each([
    [['a'], [['a', 'b']], /Unknown vertex "b" in edges\[0\]/],
    [['a', 'a'], [], /"a" is listed twice/],
    [undefined, [['a', 'b', 'c']], /edges\[0\] has 3 labels/],
    [['a\0'], [], /not valid text/],
    [['\ud800'], [], /not valid text/],
  ])('%j with %j are refused', (vertices, edges, message) => {
    expect(() => fromLists(vertices, edges)).toThrow(message);
  });
});

describe('a table of capacities', () => {
  test.each([
    'a,2\nb,0\n',
    'a 2\n# none\nb 0',
    '\uFEFFVertex;Capacity\r\n"a";2,0\r\n;\r\nb;0\r\n',
    'Servers, 2020\n\ncapacity,id,label\n2,7,a\n0,8,b\n',
    ',node,capacity\n0,a,2.0\n1,b,0.0\n',
    'site\tslots\na\t2\nb\t0\n',
  ])('may be %j', (text) => {
    expect(readCapacities(Buffer.from(text), defaultInputLimits)).toEqual([
      { vertex: 'a', capacity: 2 },
      { vertex: 'b', capacity: 0 },
    ]);
  });

  test.each([
    ['a,2\nb,-1\n', /^Line 2: .*whole number from 0.*"-1"/],
    ['vertex,capacity\na,n/a\n', /^Line 2: .*"n\/a"/],
    ['a,2\nb,1.5\n', /^Line 2: /],
    ['a;2\nb;1,000\n', /^Line 2: /],
    ['a,2\nb,\n', /^Line 2: Expected a vertex and its capacity/],
    ['a,2\na,3\n', /^Line 2: .*listed twice/],
    ['', /file ends/],
  ])('%j is refused', (text, message) => {
    expect(() => readCapacities(text, defaultInputLimits)).toThrow(message);
  });
});
