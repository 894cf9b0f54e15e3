import loadHighs from 'highs';
import { problems } from '../../dist/problems/problems.js';
import { buildModel } from './models.js';

const highs = await loadHighs();

export function prepare(instance) {
  const model = buildModel(instance);
  return (seconds) => {
    const text = lpText(model, problems[instance.problem].direction);
    const { Status, Columns, ObjectiveValue } = highs.solve(text, { time_limit: seconds, mip_rel_gap: 0 });
    const members = model.vertices.filter((v) => Columns[`x${v}`]?.Primal > 0.5);
    return { proved: Status === 'Optimal', members: Number.isFinite(ObjectiveValue) ? members : undefined };
  };
}

function lpText({ size, vertices, rows }, direction) {
  const sum = (terms) =>
    terms.map(([factor, x]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} x${x}`).join(' ');
  return [
    direction,
    sum(vertices.map((v) => [1, v])),
    'subject to',
    ...rows.map(({ terms, relation, limit }) => `${sum(terms)} ${relation} ${limit}`),
    'binary',
    ...Array.from({ length: size }, (_, x) => `x${x}`),
    'end',
  ].join('\n');
}
