import { BasisInverse } from './basisInverse.js';

/** A copy of a basis, with as much of each array as was in use. */
export interface SavedBasis {
  readonly numbers: Float64Array;
  readonly wholeNumbers: Int32Array;
  readonly inverse: Float64Array;
  readonly objective: number;
}

/**
 * The state of the simplex method. Its variables are the columns, and after them each row's slack.
 * The basic variables are the basic columns and the slacks of the rows that are not tight.
 */
export class Basis {
  readonly inverse: BasisInverse;
  /** In the order of the inverse's lines. */
  readonly basicColumns: Int32Array;
  /** The slacks of the tight rows, in the order of the places in a line. */
  readonly tightSlacks: Int32Array;
  /** A variable's index in one of those two lists, or -1. */
  readonly position: Int32Array;
  readonly value: Float64Array;
  /** For the slack of a tight row, this is the row's dual value. */
  readonly reducedCost: Float64Array;
  /** For a basic variable, the squared length of its row of the whole inverse. */
  readonly edgeWeight: Float64Array;
  objective = 0;

  constructor(columnCount: number, maxRows: number) {
    const variableCount = columnCount + maxRows;
    this.inverse = new BasisInverse(columnCount);
    this.basicColumns = new Int32Array(columnCount + 1);
    this.tightSlacks = new Int32Array(columnCount + 1);
    this.position = new Int32Array(variableCount);
    this.value = new Float64Array(variableCount);
    this.reducedCost = new Float64Array(variableCount);
    this.edgeWeight = new Float64Array(variableCount);
    this.clear();
  }

  /** Leaves no row tight and no column basic. */
  clear(): void {
    this.inverse.size = 0;
    this.position.fill(-1);
    this.edgeWeight.fill(1);
  }

  save(variableCount: number): SavedBasis {
    const numbers = new Float64Array(3 * variableCount);
    numbers.set(this.value.subarray(0, variableCount));
    numbers.set(this.reducedCost.subarray(0, variableCount), variableCount);
    numbers.set(this.edgeWeight.subarray(0, variableCount), 2 * variableCount);
    const { size } = this.inverse;
    const wholeNumbers = new Int32Array(2 * size);
    wholeNumbers.set(this.basicColumns.subarray(0, size));
    wholeNumbers.set(this.tightSlacks.subarray(0, size), size);
    return { numbers, wholeNumbers, inverse: this.inverse.pack(), objective: this.objective };
  }

  restore({ numbers, wholeNumbers, inverse, objective }: SavedBasis): void {
    const variableCount = numbers.length / 3;
    this.value.set(numbers.subarray(0, variableCount));
    this.reducedCost.set(numbers.subarray(variableCount, 2 * variableCount));
    this.edgeWeight.set(numbers.subarray(2 * variableCount));
    this.inverse.unpack(inverse);
    this.objective = objective;
    this.position.fill(-1, 0, variableCount);
    const { size } = this.inverse;
    for (let i = 0; i < size; i++) {
      this.position[(this.basicColumns[i] = wholeNumbers[i])] = i;
      this.position[(this.tightSlacks[i] = wholeNumbers[size + i])] = i;
    }
  }
}
