/** The order in which the quick start takes the marked routes. */
import { groupBy } from "../model/adjacency";
import type { Network } from "../model/network";
import type { CandidateList } from "./candidate-list";
import { highestPotential } from "./coarse/coarse-table";

/** Completes an estimate of one side's potentials from the other side's marks, and gives the reduced cost of each mark. */
export function reducedCosts(
  network: Network,
  candidates: CandidateList,
  estimate: Float64Array,
  byColumn: boolean,
): Float64Array {
  const { costs } = network;
  const { length, route, hub, rim, sourcesAreHubs } = candidates;
  const [line, partner] = byColumn === sourcesAreHubs ? [rim, hub] : [hub, rim];
  const reduced = new Float64Array(length);
  for (let arc = 0; arc < length; arc++) {
    const cost = costs[route[arc]] - estimate[partner[arc]];
    // The marks of a line lie together, the lowest first.
    if (arc === 0 || line[arc] !== line[arc - 1])
      estimate[line[arc]] = Math.min(cost, highestPotential(network, line[arc]));
    reduced[arc] = cost - estimate[line[arc]];
  }
  return reduced;
}

export function summary(values: Float64Array): { lowest: number; mean: number; highest: number } {
  let lowest = Infinity;
  let highest = -Infinity;
  let sum = 0;
  for (let k = 0; k < values.length; k++) {
    if (values[k] < lowest) lowest = values[k];
    if (values[k] > highest) highest = values[k];
    sum += values[k];
  }
  return { lowest, mean: sum / values.length, highest };
}

/** A counting sort into as many buckets as there are values, which is close enough for a start. */
export function roughOrder(values: Float64Array): Int32Array {
  const { length } = values;
  const { lowest, highest } = summary(values);
  const buckets = new Int32Array(length);
  for (let k = 0; k < length; k++) buckets[k] = ((values[k] - lowest) / (highest - lowest)) * length;
  return groupBy(buckets, length + 1).items;
}
