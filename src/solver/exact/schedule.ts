/** How much to mark and when. These figures were tuned on the benchmark; they change the time, never the optimum. */
import type { Marking } from "./marker";
import type { Network } from "./network";

/** Savings below this share of a penalty are not worth taking before the next. */
export const PENALTY_SLACK = 0.1;

/**
 * What goes unserved is at first charged a mild penalty, which then rises. Until it is high the basis is a forest of
 * small trees, where pivots are cheap; with few hubs they are cheap anyway. In multiples of the mean marked cost,
 * counted from the lowest.
 */
export function penalties(network: Network): number[] {
  return hubs(network) < 400 ? [] : [0.7, 1.1, 1.8, 2.9, 4.6, 7.3, 12];
}

/**
 * Marks go to the short lines: to each column of a wide table, to each row of a tall one. In a table that is roughly
 * square, rows and columns take turns, since all rows may want the same few columns. A search that needs many rounds,
 * as tight capacities do, marks more in each.
 */
export function markingIn(network: Network, round: number): Pick<Marking, "perLine" | "byColumn"> {
  const { sources, destinations } = network;
  const isOtherSide = round % 2 === 1 && Math.max(sources, destinations) <= 3 * hubs(network);
  const perLine = Math.min(16, Math.max(2, Math.round(0.45 * Math.sqrt(hubs(network)))));
  const growth = 2 ** Math.min(3, Math.floor(round / 6));
  return {
    perLine: Math.min(perLine * growth, hubs(network)),
    byColumn: destinations > sources !== isOtherSide,
  };
}

/** Enough for most searches, so that the shortlist seldom has to grow. */
export function shortlistRoom(network: Network): number {
  const lines = Math.max(network.sources, network.destinations);
  return (
    lines + Math.min(network.costs.length, lines * (markingIn(network, 0).perLine + 2) + 10 * hubs(network))
  );
}

function hubs({ sources, destinations }: Network): number {
  return Math.min(sources, destinations);
}
