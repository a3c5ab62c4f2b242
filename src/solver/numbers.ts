/** Passes over flat lists of numbers. They take Float64Array alone, so that their loops stay compiled for it. */

/** The largest value without its sign, leaving out Infinity; at least `largest`. */
export function largestSize(values: Float64Array, largest = 0): number {
  for (let k = 0; k < values.length; k++) {
    if (values[k] < Infinity && Math.abs(values[k]) > largest) largest = Math.abs(values[k]);
  }
  return largest;
}

export function equalNumbers(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}
