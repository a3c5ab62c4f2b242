/** The loops in which the solver meets the whole table. */
import type { Network } from "../model/network";

/** As a share of the largest cost: enough to let a tie pass a threshold. */
const TIE_MARGIN = 1e-9;

/**
 * The first route of a source, from `route` up to `end`, that costs less than `threshold` plus its destination's entry
 * in `thresholds`. If there is none, `end`.
 */
export function nextBelow(
  network: Network,
  costs: Float64Array,
  source: number,
  route: number,
  end: number,
  threshold: number,
  thresholds: Float64Array,
): number {
  const { firstRoute, destinationOf } = network;
  if (destinationOf !== null) {
    while (route < end && costs[route] >= threshold + thresholds[destinationOf[route]]) route++;
    return route;
  }
  // Four at a time, since the engine checks its arrays and its stack once for each turn of a loop.
  let column = route - firstRoute[source];
  for (; route + 3 < end; route += 4, column += 4) {
    if (costs[route] < threshold + thresholds[column]) return route;
    if (costs[route + 1] < threshold + thresholds[column + 1]) return route + 1;
    if (costs[route + 2] < threshold + thresholds[column + 2]) return route + 2;
    if (costs[route + 3] < threshold + thresholds[column + 3]) return route + 3;
  }
  while (route < end && costs[route] >= threshold + thresholds[column++]) route++;
  return route;
}

/**
 * A threshold for `nextBelow` that about twice `count` routes pass in a row of a full table, which saves most of the
 * sorting of its lowest. It lies just above the fourth lowest of a sample.
 */
export function likelyThreshold(
  network: Network,
  source: number,
  count: number,
  thresholds: Float64Array,
): number {
  const stride = Math.round(0.6 * count);
  if (stride < 3) return Infinity;
  const { costs, firstRoute, largestCost } = network;
  let [lowest, second, third, fourth] = [Infinity, Infinity, Infinity, Infinity];
  for (let column = source % stride; column < thresholds.length; column += stride) {
    const value = costs[firstRoute[source] + column] - thresholds[column];
    if (!(value < fourth)) continue;
    fourth = Math.max(third, value);
    third = Math.max(second, Math.min(third, value));
    second = Math.max(lowest, Math.min(second, value));
    lowest = Math.min(lowest, value);
  }
  return fourth + TIE_MARGIN * largestCost;
}
