export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/** The slope of the least-squares line through points [x, y]. */
export function slope(points) {
  const meanX = mean(points.map(([x]) => x));
  return mean(points.map(([x, y]) => (x - meanX) * y)) / mean(points.map(([x]) => (x - meanX) ** 2));
}
