import { Random } from '../../../src/graph/random.js';
import { branchAndCut } from '../../../src/solver/auto/linear/branchAndCut.js';
import { shortfall } from '../../../src/solver/auto/linear/coveringProgram.js';
import { DualBound } from '../../../src/solver/auto/linear/dualBound.js';
import { DualSimplex } from '../../../src/solver/auto/linear/dualSimplex.js';
import { Relaxation } from '../../../src/solver/auto/linear/relaxation.js';
import { RoundingCuts } from '../../../src/solver/auto/linear/roundingCuts.js';
import { Board } from '../../../src/solver/board.js';

const COLUMNS = [...Array(10).keys()];
const points = Array.from({ length: 1 << COLUMNS.length }, (_, mask) => COLUMNS.map((j) => (mask >> j) & 1));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const meets = (rows, point) => rows.every((row) => shortfall(row, point) <= 0);

const random = new Random(1);
const cases = Array.from({ length: 120 }, (_, index) => {
  const rows = Array.from({ length: 4 + random.below(14) }, () => {
    const columns = [...random.permutation(COLUMNS.length).slice(0, 2 + random.below(5))];
    const coefficients = columns.map(() => 1 + random.below([1, 4, 30][index % 3]));
    return { columns, coefficients, demand: 1 + random.below(sum(coefficients) / 2) };
  });
  const program = { columnCount: COLUMNS.length, rows, offset: 0, members: (columns) => columns };
  const solutions = points.filter((point) => meets(rows, point));
  return { program, solutions, optimum: Math.min(...solutions.map(sum)) };
});

/** The solved relaxation with two columns fixed as in one solution, and the solutions that agree with it. */
function solvedNode({ program, solutions }) {
  const relaxation = new Relaxation(program);
  const chosen = solutions[random.below(solutions.length)];
  for (const column of [0, 1]) relaxation.fix(column, chosen[column]);
  expect(relaxation.load([])).toBe(true);
  const simplex = new DualSimplex(relaxation);
  while (simplex.pivot());
  return {
    relaxation,
    inside: solutions.filter((point) => point[0] === chosen[0] && point[1] === chosen[1]),
  };
}

test('branch and cut finds the optimum, whether rows are listed or found one by one', () => {
  for (const { program, optimum } of cases) {
    const separate = (point) => program.rows.filter((row) => shortfall(row, point) > 1e-6).slice(0, 1);
    for (const variant of [program, { ...program, rows: [], separate }]) {
      const board = new Board('minimize', COLUMNS.length);
      Array.from(branchAndCut(variant, board));
      expect([board.bound, board.bestSize]).toEqual([optimum, optimum]);
      expect(
        meets(
          program.rows,
          COLUMNS.map((j) => +board.best.includes(j)),
        ),
      ).toBe(true);
    }
  }
});

test('the simplex method ends at a feasible point whose size its dual values prove', () => {
  for (const item of cases) {
    const { relaxation } = solvedNode(item);
    const point = relaxation.basis.value.slice(0, COLUMNS.length);
    expect(Math.max(...item.program.rows.map((row) => shortfall(row, point)))).toBeLessThan(1e-5);
    expect(new DualBound(relaxation).prove(Infinity)).toBeCloseTo(sum(point), 3);
  }
});

test('dual values that are wrong still give a true bound, and fix no column wrongly', () => {
  for (const item of cases) {
    const { relaxation, inside } = solvedNode(item);
    const { reducedCost } = relaxation.basis;
    reducedCost.set(reducedCost.map((dual) => [dual, dual, dual * 1.3, -dual, NaN][random.below(5)]));
    const optimum = Math.min(...inside.map(sum));
    expect(new DualBound(relaxation).prove(optimum)).toBeLessThanOrEqual(optimum);
    const isLost = (point) => point.some((x, j) => x < relaxation.lower[j] || x > relaxation.upper[j]);
    expect(inside.filter((point) => sum(point) === optimum && isLost(point))).toEqual([]);
  }
});

test('rounding cuts off the fractional point and no solution', () => {
  let count = 0;
  for (const item of cases) {
    const { relaxation, inside } = solvedNode(item);
    const rounding = new RoundingCuts(relaxation);
    const cuts = relaxation.rows.map((row) => rounding.fromRow(row));
    for (let line = 0; line < relaxation.basis.inverse.size; line++) cuts.push(rounding.fromLine(line));
    const rows = cuts.filter(Boolean).map(({ row }) => row);
    count += rows.length;
    expect(rows.filter((row) => shortfall(row, relaxation.basis.value) <= 0)).toEqual([]);
    expect(inside.filter((point) => !meets(rows, point))).toEqual([]);
  }
  expect(count).toBeGreaterThan(200);
});
