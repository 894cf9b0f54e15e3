/** Prisma's statements on SQLite take fewer than 1,000 values. */
const MAX_VALUES = 990;

/** Cuts rows into one piece for each statement. Sizes are powers of two, so that few statements need preparing. */
export function* inPieces<Row>(rows: readonly Row[], valuesPerRow: number): Generator<Row[]> {
  for (let from = 0; from < rows.length;) {
    const size = 2 ** Math.floor(Math.log2(Math.min(rows.length - from, MAX_VALUES / valuesPerRow)));
    yield rows.slice(from, (from += size));
  }
}
