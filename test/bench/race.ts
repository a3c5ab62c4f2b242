/** Runs solvers in turn on one problem, and times them only if they agree. */
import type { Prepared } from "./contender";

/** A solver sits out further turns once it has used this long. */
const BUDGET_MS = 300;
const MOST_TURNS = 41;
const FEWEST_TURNS = 3;
const SLOW_MS = 1000;

/** The median milliseconds of each. Taking turns spreads any disturbance over all of them. */
export async function race(label: string, entries: Prepared[], budget = BUDGET_MS): Promise<number[]> {
  const times = entries.map((): number[] => []);
  let optimum: number | undefined;
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    for (const [k, entry] of entries.entries()) {
      const spent = times[k].reduce((a, b) => a + b, 0);
      if (spent > (turn < FEWEST_TURNS ? Math.max(SLOW_MS, budget) : budget)) continue;
      const { cost, milliseconds } = await entry.run();
      optimum ??= cost;
      if (!(Math.abs(cost - optimum) <= 1e-9 * Math.abs(optimum)))
        throw new Error(`${label}: the optima ${optimum} and ${cost} disagree.`);
      times[k].push(milliseconds);
    }
  }
  for (const entry of entries) entry.close?.();
  return times.map(median);
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
