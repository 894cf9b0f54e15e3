const { abs } = Math;

/**
 * Far above the rounding error of a floating-point sum of this size with up to some million terms. It must grow
 * with the sum: equal terms all round the same way, and 600,000 thirds already come out over 10^-6 too high.
 */
export function roundingMargin(sum: number): number {
  return 1e-6 + 1e-8 * abs(sum);
}
