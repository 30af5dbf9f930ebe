/** The point at which `holds` turns true, given that it is false at `low` and true at `high`. It holds at the result. */
export function bisect(holds: (x: number) => boolean, low: number, high: number): number {
  for (let step = 0; step < 56; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
