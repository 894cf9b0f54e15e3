import type { InputLimits } from '../graph/inputLimits.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import type { Opening } from './text/opening.js';

/** How well a file's opening fits a format. Only the formats that fit best are tried. */
export const Fit = {
  none: 0,
  /** It may be this format, as well as another. */
  possible: 1,
  /** It has a shape that other formats take only by accident, so a fault in it is a fault in this format. */
  likely: 2,
  /** It carries the format's signature. */
  certain: 3,
} as const;

export type Fit = (typeof Fit)[keyof typeof Fit];

export interface Format {
  /** File name extensions, without the dot, that mean this format and no other. */
  readonly extensions: readonly string[];
  sniff(opening: Opening): Fit;
  read(text: string, limits: InputLimits): LabelledGraph;
  write(graph: LabelledGraph): string;
}
