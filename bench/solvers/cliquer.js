import { spawnSync } from 'node:child_process';

/** IR as a maximum clique among the pairs of a member and its private vertex. */
export function prepare({ vertexCount, edges }) {
  const loops = Array.from({ length: vertexCount }, (_, v) => [v, v]);
  const pairs = [...loops, ...edges, ...edges.map(([u, v]) => [v, u])].sort(([u], [v]) => u - v);
  const dominations = new Set(pairs.map(([v, p]) => v * vertexCount + p));
  const dominates = (v, p) => dominations.has(v * vertexCount + p);
  return (seconds) => {
    const lines = [];
    pairs.forEach(([v, p], index) => {
      for (let earlier = 0; earlier < index; earlier++) {
        const [w, q] = pairs[earlier];
        if (!dominates(v, q) && !dominates(w, p)) lines.push(`e ${index + 1} ${earlier + 1}\n`);
      }
    });
    const { status, stdout } = spawnSync('cliquer', ['-q', '-q', '-u', '-'], {
      input: `p edge ${pairs.length} ${lines.length}\n${lines.join('')}`,
      timeout: Math.ceil(seconds * 1000),
      encoding: 'utf8',
    });
    if (status !== 0) return { proved: false };
    const clique = stdout.split(':')[1].match(/\d+/g);
    return { proved: true, members: clique.map((number) => pairs[number - 1][0]) };
  };
}
