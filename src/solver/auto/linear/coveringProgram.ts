/** The sum of coefficients[i] * x[columns[i]] is at least `demand`. All are whole, from 1 to 10,000. No column is listed twice. */
export interface Row {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly demand: number;
}

/** Choose as few columns as possible, so that every row is met. */
export interface CoveringProgram {
  readonly columnCount: number;
  readonly rows: readonly Row[];
  /** Valid rows that are likely to matter. Unlike `rows`, they are dropped if they do not. */
  readonly firstCuts?: readonly Row[];
  /**
   * Finds rows that are not listed and that a fractional point breaks. For a point of zeros and ones that
   * is no solution it must find one.
   */
  separate?(point: Float64Array): Row[];
  /** For each column, others that may be left out whenever it is. Some optimum must obey all these lists. */
  readonly inferiors?: readonly (readonly number[])[];
  /** The number of members that every solution has besides its columns. */
  readonly offset: number;
  /** The vertex set that a choice of columns stands for. */
  members(columns: number[]): ArrayLike<number>;
}

/** By how much a point falls short of a row's demand. */
export function shortfall({ columns, coefficients, demand }: Row, point: ArrayLike<number>): number {
  let missing = demand;
  for (let i = 0; i < columns.length; i++) missing -= coefficients[i] * point[columns[i]];
  return missing;
}
