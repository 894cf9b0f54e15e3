import { readGraphLine } from '../../formats/readGraphLine.js';
import { toGraph6 } from '../../formats/toGraph6.js';
import { defaultInputLimits } from '../../graph/inputLimits.js';
import { type Problem, problems } from '../../problems/problems.js';
import { Distributions } from '../../runs/sweeps/distributions.js';
import type { SweepLine } from '../../runs/sweeps/sweepLine.js';
import type { Values } from '../../runs/sweeps/values.js';

/** One way to write the matching graphs. Each text holds whole lines. */
export interface Report {
  readonly header?: string;
  row(line: SweepLine, values: Values): string;
  footer?(): string;
}

/** graph6 grows with the square of the vertex count, so larger graphs stay in the sparse6 that they came in. */
const MAX_CONVERTED_VERTICES = 1000;

export function graph6Of({ text, vertexCount }: SweepLine): string {
  const converts = text.startsWith(':') && vertexCount <= MAX_CONVERTED_VERTICES;
  return converts ? toGraph6(readGraphLine(text, 1, defaultInputLimits)) : text;
}

const columnsOf = (asked: readonly Problem[]): string[] => [
  'graph6',
  'n',
  'm',
  ...asked.map((name) => problems[name].symbol),
];

const cellsOf = (line: SweepLine, values: Values): unknown[] => [
  graph6Of(line),
  line.vertexCount,
  line.edgeCount,
  ...values,
];

export const reports = {
  graph6: () => ({ row: (line) => `${graph6Of(line)}\n` }),

  // graph6 has no comma, quote or white space, and none of the signs that a formula needs.
  csv: (asked) => ({
    header: `${columnsOf(asked).join()}\n`,
    row: (line, values) => `${cellsOf(line, values).join()}\n`,
  }),

  jsonl(asked) {
    const columns = columnsOf(asked);
    return {
      row(line, values) {
        const entries = cellsOf(line, values).map((cell, index) => [columns[index], cell]);
        return `${JSON.stringify(Object.fromEntries(entries))}\n`;
      },
    };
  },

  distributions(asked) {
    const distributions = new Distributions(asked);
    return {
      header: 'problem,value,count\n',
      row(_, values) {
        distributions.add(values);
        return '';
      },
      footer: () =>
        distributions
          .list()
          .map(({ problem, value, count }) => `${problems[problem].symbol},${value},${count}\n`)
          .join(''),
    };
  },
} satisfies Record<string, (asked: readonly Problem[]) => Report>;
