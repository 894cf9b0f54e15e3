import { showStatus } from '../terminal.js';

const WIDTH = 24;
const SLIDER = 6;
const REDRAW_MS = 100;

export interface Progress {
  readonly text: string;
  /** From 0 to 1. Unknown when the input is a pipe. */
  readonly fraction?: number;
}

/** One line on standard error that keeps itself up to date. It draws nothing unless that is a terminal. */
export class ProgressBar {
  private readonly timer: NodeJS.Timeout | undefined;
  private frame = 0;
  private shown = false;

  constructor(private readonly read: () => Progress) {
    if (process.stderr.isTTY) this.timer = setInterval(() => this.draw(), REDRAW_MS);
  }

  /** Makes way for other output, until the next frame. */
  clear(): void {
    if (this.shown) showStatus('');
    this.shown = false;
  }

  /** Leaves `summary` in the bar's place. */
  end(summary?: string): void {
    clearInterval(this.timer);
    this.clear();
    if (this.timer && summary) process.stderr.write(`${summary}\n`);
  }

  private draw(): void {
    const { text, fraction } = this.read();
    const travel = WIDTH - SLIDER;
    const filled =
      fraction === undefined
        ? ' '.repeat(travel - Math.abs((this.frame++ % (2 * travel)) - travel)) + '='.repeat(SLIDER)
        : '='.repeat(Math.round(WIDTH * Math.min(fraction, 1)));
    showStatus(`[${filled.padEnd(WIDTH)}] ${text}`);
    this.shown = true;
  }
}
