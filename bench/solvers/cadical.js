import { spawnSync } from 'node:child_process';
import { buildModel } from './models.js';

const SATISFIABLE = 10;
const UNSATISFIABLE = 20;

/** Asks for ever smaller solutions, until there is none. */
export function prepare(instance) {
  const { size, rows } = buildModel(instance);
  const clauses = rows.map(({ terms }) => terms.map(([sign, variable]) => sign * (variable + 1)));
  return (seconds) => {
    const deadline = performance.now() + seconds * 1000;
    for (let members; ;) {
      const formula = { size, clauses: [...clauses] };
      if (members) requireFewer(formula, instance.vertexCount, members.length);
      const lines = formula.clauses.map((clause) => `${clause.join(' ')} 0\n`);
      const { status, stdout } = spawnSync('cadical', ['-q'], {
        input: `p cnf ${formula.size} ${lines.length}\n${lines.join('')}`,
        timeout: Math.max(1, Math.ceil(deadline - performance.now())),
        maxBuffer: Infinity,
        encoding: 'utf8',
      });
      if (status !== SATISFIABLE) return { proved: status === UNSATISFIABLE, members };
      const literals = stdout.split(/\s+/).map(Number);
      members = literals
        .filter((literal) => literal > 0 && literal <= instance.vertexCount)
        .map((v) => v - 1);
    }
  };
}

/** Bailleux and Boufkhad's totalizer: fewer than `limit` of the variables 1 to `count` are true. */
function requireFewer(formula, count, limit) {
  /** Literal k of the result is true when more than k of the variables from + 1 to `to` are. */
  function total(from, to) {
    if (to - from === 1) return [to];
    const [left, right] = [total(from, (from + to) >> 1), total((from + to) >> 1, to)];
    const sum = Array.from({ length: Math.min(left.length + right.length, limit) }, () => ++formula.size);
    for (let i = 0; i <= left.length; i++) {
      for (let j = i > 0 ? 0 : 1; j <= right.length && i + j <= sum.length; j++) {
        formula.clauses.push([
          ...(i > 0 ? [-left[i - 1]] : []),
          ...(j > 0 ? [-right[j - 1]] : []),
          sum[i + j - 1],
        ]);
      }
    }
    return sum;
  }
  formula.clauses.push([-total(0, count)[limit - 1]]);
}
