/** Binary grids on which sums of costs are exact. */

/** The finest power of two whose multiples are all exact up to twice `range`. */
export function gridFor(range: number): number {
  return 2 ** Math.max(-1074, Math.ceil(Math.log2(range)) - 51);
}

/** Rounds to a multiple of `grid`, by adding a number so large that the finer bits fall off. */
export function onGrid(value: number, grid: number): number {
  const shifter = grid * 1.5 * 2 ** 52;
  return value + shifter - shifter;
}
