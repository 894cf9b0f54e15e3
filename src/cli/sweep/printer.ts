import { once } from 'node:events';
import { type Problem, problems } from '../../problems/problems.js';
import type { SweepLine } from '../../runs/sweeps/sweepLine.js';
import { isProved, type Values } from '../../runs/sweeps/values.js';
import type { Condition } from './parseCondition.js';
import { type Progress, ProgressBar } from './progressBar.js';
import { graph6Of, type Report } from './reports.js';

export interface PrinterOptions {
  readonly problems: readonly Problem[];
  readonly conditions: readonly Condition[];
  readonly report: Report;
  /** Unknown when the input is a pipe. */
  readonly inputBytes: number | undefined;
}

/** All that the command shows: matching graphs on standard output, and the rest on standard error. */
export class Printer {
  unprovedCount = 0;
  private graphCount = 0;
  private matchCount = 0;
  private doneBytes = 0;
  private header: string;
  private readonly started = performance.now();
  private readonly bar = new ProgressBar(() => this.progress());

  constructor(private readonly options: PrinterOptions) {
    this.header = options.report.header ?? '';
  }

  /** Resolves once the reader has room for more. */
  async print(lines: readonly SweepLine[], values: readonly Values[], signal: AbortSignal): Promise<void> {
    const text = lines.map((line, index) => this.take(line, values[index])).join('');
    if (!this.write(text)) await once(process.stdout, 'drain', { signal });
  }

  /** Ends the output of a sweep that has read all its input. */
  complete(storedAs: string | undefined): void {
    this.write(this.options.report.footer?.() ?? '');
    this.bar.end(`${this.progress().text}${storedAs ? `, stored as ${storedAs}` : ''}`);
  }

  abandon(): void {
    this.bar.end();
  }

  private take(line: SweepLine, values: Values): string {
    const { problems: asked, conditions, report } = this.options;
    this.graphCount++;
    this.doneBytes += line.text.length + 1;
    if (!isProved(values)) this.warnOfUnproved(line, values);
    const { vertexCount, edgeCount } = line;
    const facts = { vertexCount, edgeCount, value: (problem: Problem) => values[asked.indexOf(problem)] };
    if (!conditions.every(({ holds }) => holds(facts))) return '';
    this.matchCount++;
    return report.row(line, values);
  }

  /** Such a graph may be the counter-example, so it is never passed over in silence. */
  private warnOfUnproved(line: SweepLine, values: Values): void {
    const open = this.options.problems.filter((_, index) => values[index] === null);
    const symbols = open.map((problem) => problems[problem].symbol).join(', ');
    this.unprovedCount++;
    this.bar.clear();
    console.error(
      `domchain: graph ${this.graphCount} has ${symbols} unproved at the time limit: ${graph6Of(line)}`,
    );
  }

  private write(rows: string): boolean {
    const text = this.header + rows;
    this.header = '';
    if (text === '') return true;
    // The terminal may show this text after it has passed through other programs, so the bar always makes way.
    this.bar.clear();
    return process.stdout.write(text);
  }

  private progress(): Progress {
    const { conditions, inputBytes } = this.options;
    const seconds = (performance.now() - this.started) / 1000;
    const counts = [
      `${this.graphCount.toLocaleString('en')} graphs in ${seconds.toFixed(1)} s`,
      ...(conditions.length > 0 ? [`${this.matchCount.toLocaleString('en')} matching`] : []),
      ...(this.unprovedCount > 0 ? [`${this.unprovedCount.toLocaleString('en')} unproved`] : []),
    ];
    return { text: counts.join(', '), fraction: inputBytes ? this.doneBytes / inputBytes : undefined };
  }
}
