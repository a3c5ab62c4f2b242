/** Tells costs that follow a pattern, such as distances or rates, from costs that are as good as random. */
import type { Network } from "../../model/network";

const SIDE = 24;

/**
 * Whether the rows of a small sample of a full table are correlated. Less its mean, the sample is a matrix A, and
 * |A|^4 / |AA'|^2 is its effective rank: about half its side for random costs, and a few for any pattern.
 */
export function hasStructure({ sources, destinations, costs }: Network): boolean {
  const spread = (k: number, lines: number): number => Math.floor(((k + 0.5) * lines) / SIDE);
  const sample = new Float64Array(SIDE * SIDE);
  let [sum, open] = [0, 0];
  for (let k = 0; k < sample.length; k++) {
    sample[k] = costs[spread(Math.floor(k / SIDE), sources) * destinations + spread(k % SIDE, destinations)];
    if (sample[k] === Infinity) continue;
    sum += sample[k];
    open++;
  }
  for (let k = 0; k < sample.length; k++) sample[k] = sample[k] < Infinity ? sample[k] - sum / open : 0;

  let trace = 0;
  let squares = 0;
  for (let first = 0; first < sample.length; first += SIDE) {
    for (let second = 0; second <= first; second += SIDE) {
      let product = 0;
      for (let k = 0; k < SIDE; k++) product += sample[first + k] * sample[second + k];
      if (first === second) trace += product;
      squares += (first === second ? 1 : 2) * product * product;
    }
  }
  return (trace * trace) / squares < SIDE / 3;
}
