/** The value at `x` on straight lines between points, which are in rising order. Beyond them it is flat. */
export function betweenPoints(points: [x: number, y: number][], x: number): number {
  const next = points.findIndex(([from]) => from >= x);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1];
  const [from, low] = points[next - 1];
  const [to, high] = points[next];
  return low + ((high - low) * (x - from)) / (to - from);
}
