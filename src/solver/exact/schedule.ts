/** How much to mark and when. These figures were tuned on the benchmark; they change the time, never the optimum. */
import type { Marking } from "./marker";
import type { Network } from "./network";

type Choice = Pick<Marking, "perLine" | "byColumn">;

/**
 * What goes unserved is at first charged a mild penalty, which then rises. Until it is high the basis is a forest of
 * small trees, where pivots are cheap. In multiples of the mean marked cost, counted from the lowest.
 */
export const PENALTIES = [0.7, 1.1, 1.8, 2.9, 4.6, 7.3, 12];
/** Savings below this share of a penalty are not worth taking before the next. */
export const PENALTY_SLACK = 0.1;

/** Marks go to the short lines: to each column of a wide table, to each row of a tall one. */
export function firstMarking(network: Network): Choice {
  const lineLength = Math.min(network.sources, network.destinations);
  const perLine = Math.min(16, lineLength, Math.max(2, Math.round(0.6 * Math.sqrt(lineLength))));
  return { perLine, byColumn: network.destinations > network.sources };
}

/**
 * Rows and columns take turns, since all rows may want the same few columns. A search that needs many rounds,
 * as tight capacities do, marks more in each.
 */
export function laterMarking(network: Network, round: number): Choice {
  const { sources, destinations } = network;
  const lopsided = Math.max(sources, destinations) > 3 * Math.min(sources, destinations);
  const first = firstMarking(network);
  const growth = 2 ** Math.min(3, Math.floor(round / 6));
  return {
    perLine: Math.ceil(first.perLine / 2) * growth,
    byColumn: first.byColumn !== (!lopsided && round % 2 === 0),
  };
}
