import { errorOf, outline, read, samples } from './support.js';

const banner = '%%MatrixMarket matrix coordinate pattern general\n';

test.each([
  ['p edge 3 2\ne 1 2\n', 2, /Expected 2 edges, as the header says, but found 1/],
  ['p ds 3 1\n1 2\n2 3\n', 3, /Expected 1 edge, as the header says, but found 2/],
  ['p ds 3 1\n1 4\n', 2, /a vertex from 1 to 3, but found "4"/],
  ['p edge 3 1\ne 0 1\n', 2, /a vertex from 1 to 3, but found "0"/],
  ['p edge 3 1\ne 1', 2, /an edge such as "e 1 2", but found "e 1"/],
  ['p edge three 1\n', 1, /the number of vertices, but found "three"/],
  ['c no header\ne 1 2\ne 2 3\n', 2, /the problem line/],
  ['p hs 3 1\n1 2\n', 1, /the problem line/],
  ['p ds 2 1\n1 2\np ds 2 1\n1 2\n', 3, /several graphs/],
  ['IheA@GUA', 1, /Expected 9 characters for 10 vertices, but found 8/],
  ['>>graph6<<D x', 1, /column 2, but found " "/],
  ['A~', 1, /padded with zeros/],
  ['Bw\nBW\n', 2, /several graphs/],
  ['&B?_', 1, /digraph6/],
  [':~?@c_G', 1, /the rest of an edge/],
  ['1 2\n2 3\n3\n', 3, /two vertices, but found "3"/],
  ['from,to\na,b\nb,\n', 3, /two vertices/],
  ['a,b\n"b,c\n', 2, /closing quote/],
  ["a b {}\nb c {'weight", 2, /"}" after the attributes/],
  ['New York Boston {}\n', 1, /labels with spaces need quotes/],
  ['this is not a graph', 1, /one edge a line/],
  ['Ann Lee Rome\nBob Ray Oslo\n', 1, /labels with spaces need quotes/],
  ['a,b\r\n\r\nb,c\n"c,d\nd,e\n', 4, /closing quote/],
  ['a,b\n"b" c,d\n', 2, /separator after the closing quote/],
  ['a\tb\t1\nb\t\t2\n', 2, /two vertices/],
  ['Rome\tNew York\nOslo\tRome\nNew York', 3, /two vertices/],
  [',a,b,c\n', 1, /Expected 3 rows, but found 0/],
  ['0 1 2 3\n1 2\n', 2, /one edge a line/],
  ['a;b;c;d\nb;c;d\nc;d\n', 3, /one edge a line/],
  ['# Nodes: 3 Edges: 3\n1\t2\n2\t3\n', 3, /Expected 3 edges/],
  ['4 6\n2 3 4\n1 3 4\n', 3, /Expected 4 vertex lines, as the header says, but found 2/],
  ['5 5\n2 5\n1 3\n2 4\n', 4, /Expected 5 vertex lines/],
  ['3 3\n2\n1 3\n2\n', 1, /Expected 3 edges, as the header says, but found 2/],
  ['4 4\n2 3\n1 3\n1 2 4\n\n', 5, /vertex 4 to list 3/],
  ['4 4\n2 3\n1 3\n1 2 4\n3 9\n', 5, /from 1 to 4, but found "9"/],
  [`${banner}2 2 2\n1 2\n`, 3, /Expected 2 entries/],
  [`${banner}2 2 1\n1 2\n2 1\n`, 4, /the end after 1 entry/],
  [`${banner}2 3 1\n1 2\n`, 2, /square matrix, but it is 2 by 3/],
  ['0 1 1\n1 0 1\n', 2, /Expected 3 rows, but found 2/],
  ['0 1 1 0\n1 0 1\n1 1 0 0\n0 0 0 0\n', 2, /Expected 4 entries, but found 3/],
  [',a,b,c\na,0,1,0\nb,1,0,x\nc,0,0,0\n', 3, /a number, but found "x"/],
  [',x,y,z\na,0,1,0\nb,1,0,1\n', 2, /label of a column/],
  [',a,b,c\na,n/a,1,0\nb,1,0,0\nc,0,0,0\n', 2, /a number, but found "n\/a"/],
  ['?,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n', 1, /a number, but found "\?"/],
  ['*Vertices 3\n1 "a"\n2 "b"\n', 3, /Expected 3 vertices/],
  ['*Vertices 2\n1 "a"\n2 "b', 3, /closing quote/],
  ['*Vertices 2\n*Edges\n1 3\n', 3, /from 1 to 2/],
  ['*Vertices 2\n*Matrix\n0 1\n', 3, /Expected 4 entries/],
  ['*Vertices 1\n*Network b\n*Vertices 1\n', 3, /several graphs/],
  ['graph [\nnode [ id 1 ]\nedge [ source 1\ntarget 2 ] ]', 4, /Unknown vertex "2"/],
  ['graph [\nnode [ id 1 ]\nnode [ id 1 ] ]', 3, /listed twice/],
  ['graph [\nnode [ id 1\nnode [ id 2 ] ] ]', 3, /Expected "]"/],
  ['graph [\nnode [ id 1 capacity -1 ] ]', 2, /capacity .* from 0, but found "-1"/],
  ['graph [ ]\ngraph [ ]', 2, /several graphs/],
  ['<graphml><graph>\n<node id="a"></graph></graphml>', 2, /well-formed XML/],
  ['<graphml><graph>\n<edge source="a"/></graph></graphml>', 2, /"target"/],
  ['<graphml><graph>\n<hyperedge/></graph></graphml>', 2, /two ends/],
  ['<graphml><graph/>\n<graph/></graphml>', 2, /several graphs/],
  ['<?xml version="1.0"?>\n<gexf/>', 2, /<graphml>, but found "gexf"/],
  ['graph {\na -> b }', 2, /Expected "--"/],
  ['graph {\na -- }', 2, /Expected a node/],
  ['graph { a }\ndigraph { b }', 2, /several graphs/],
  ['{"nodes": [1, 2, 3, 4],\n"links": [[1, 2],]\n}', 2, /valid JSON/],
  ['{"nodes": [1],\n"links": [] x}', 2, /valid JSON/],
  ['{"nodes": [1], "links": [[1, 2]]}', undefined, /Unknown vertex "2" in link 1/],
  ['{"nodes": [1], "adjacency": [[]]}', undefined, /"links" or "edges"/],
  ['[{"nodes": []}, {"nodes": []}]', undefined, /several graphs/],
  ['# nothing\n', undefined, /empty/],
])('%j is refused at line %s', (text, line, message) => {
  expect(errorOf(() => read(text))).toEqual({
    code: 'BAD_USER_INPUT',
    line,
    message: expect.stringMatching(message),
  });
});

test.each(samples.filter(({ name }) => /\.(gml|graphml|dot|json|col|gr|graph|mtx|g6)$|matrix/.test(name)))(
  '$name is refused wherever a cut in its last part loses an edge',
  ({ text }) => {
    const whole = text.trimEnd();
    for (let length = Math.ceil(0.7 * whole.length); length < whole.length; length++) {
      const cut = whole.slice(0, length);
      const outcome = errorOf(() => read(cut))?.code ?? outline(read(cut));
      expect(['BAD_USER_INPUT', outline(read(whole))]).toContain(outcome);
    }
  },
);

test.each([
  ['<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>', '&b;'],
  ['<!DOCTYPE graphml [<!ENTITY b SYSTEM "samples/from0.txt">]>', '&b;'],
  ['', '&constructor;'],
])('the entity of %j is not expanded', (doctype, id) => {
  expect(() => read(`${doctype}<graphml><graph><node id="${id}"/></graph></graphml>`)).toThrow(
    /never expanded/,
  );
});
