/** Numbers and lists of them. The checks that pass over a list take Float64Array alone, so that their loops stay compiled for it. */

/** The largest value without its sign, leaving out Infinity; at least `largest`. NaN if any value is. */
export function largestSize(values: Float64Array, largest = 0): number {
  for (let k = 0; k < values.length; k++) {
    // Four at a time, since the engine checks its arrays and its stack once for each turn of a loop.
    while (
      k + 4 < values.length &&
      Math.abs(values[k]) <= largest &&
      Math.abs(values[k + 1]) <= largest &&
      Math.abs(values[k + 2]) <= largest &&
      Math.abs(values[k + 3]) <= largest
    )
      k += 4;
    const size = Math.abs(values[k]);
    if (size <= largest || values[k] === Infinity) continue;
    if (size !== size) return NaN;
    largest = size;
  }
  return largest;
}

export function equalNumbers(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** False for NaN, and for anything that is not a number. */
export function isBetween(value: unknown, lowest: number, highest: number): boolean {
  return typeof value === "number" && value >= lowest && value <= highest;
}

/** For growing a list. */
export function copied<Into extends Int8Array | Int32Array | Float64Array>(
  from: ArrayLike<number>,
  into: Into,
): Into {
  into.set(from);
  return into;
}
