/** The order in which the quick start takes the marked routes. */
import { groupBy } from "../model/adjacency";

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
