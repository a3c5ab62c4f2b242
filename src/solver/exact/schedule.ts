/**
 * How much to mark and when. These figures were tuned on the benchmark. They never change the total, but they do decide
 * between tied optima, which must stay as they are on networks of up to 2,500 routes.
 */
import type { Marking } from "./marker";
import { hasDepots, routeLimit, type Network } from "../model/network";

/** Savings below this share of a penalty are not worth taking before the next. */
export const PENALTY_THRESHOLD = 0.1;
/** With nearly optimal potentials, a line needs only this many first marks. */
const MARKS_BESIDE_PLAN = 4;
/** See `Marking.crowding`. */
const CROWDING = 0.25;
/** Rows are quicker to mark, and share out ties. So columns go first only where they outnumber the rows by this much. */
const WIDE = 1.5;
const LIMITS_SAMPLED = 997;

export interface Schedule {
  /**
   * What goes unserved is at first charged a mild penalty, which then rises. Until it is high the basis is a forest of
   * small trees, where pivots are cheap; with few hubs they are cheap anyway. In multiples of the mean marked cost,
   * counted from the lowest.
   */
  penalties: number[];
  /** Enough arcs for most searches, so that the candidate list seldom has to grow. */
  room: number;
  marking(round: number): Marks;
  /** The first marks, where the potentials of the lines' partners have been estimated. */
  markingByEstimate: Marks;
  /** The first marks, beside a plan that is nearly optimal. */
  markingBesidePlan: Marks;
}

export type Marks = Pick<Marking, "perLine" | "byColumn" | "crowding" | "rowsDiffer">;

export function scheduleFor(network: Network): Schedule {
  const { sources, destinations, costs } = network;
  const [hubs, lines] = [Math.min(sources, destinations), Math.max(sources, destinations)];
  const few = Math.min(16, Math.max(2, Math.round(0.45 * Math.sqrt(hubs))));
  const further = furtherRoutesNeeded(network);
  const perLine = (round: number): number =>
    Math.ceil(Math.min(few + further * (round === 0 ? 2 : 0.3), (2 * costs.length + 1) / lines));
  return {
    penalties: hubs < 400 ? [] : [0.7, 1.1, 1.8, 2.9, 4.6, 7.3, 12],
    room: lines + Math.min(costs.length, lines * (hasDepots(network) ? 3 : perLine(0) + 2) + 10 * hubs),
    markingByEstimate: {
      perLine: few,
      byColumn: destinations > WIDE * sources,
      crowding: 0,
      rowsDiffer: true,
    },
    markingBesidePlan: {
      perLine: Math.min(few, MARKS_BESIDE_PLAN),
      byColumn: sources <= destinations,
      crowding: 0,
    },
    marking: (round) => {
      // Marks go to the lines with fewer routes: to each column of a wide table, to each row of a tall one. In a table that is
      // roughly square, rows and columns take turns, since all rows may want the same few columns.
      const byColumn = destinations > sources !== (round % 2 === 1 && lines <= 3 * hubs);
      // A mark crowds its partner less where each partner serves many lines, and not where capacities spread the load.
      const partnersPerLine = Math.min(1, byColumn ? sources / destinations : destinations / sources);
      const crowding = round === 0 || further > 0 ? 0 : CROWDING * partnersPerLine;
      return { perLine: perLine(round), byColumn, crowding };
    },
  };
}

/** How many routes beyond its first a typical line must use because of capacities. */
export function furtherRoutesNeeded(network: Network): number {
  const { capacity, costs, origin } = network;
  if (capacity === Infinity) return 0;
  // The buffers of depots are no goods to be carried.
  const { supply, demand, surplus } = hasDepots(network) ? origin.amounts : network;
  const amount =
    (surplus < 0 ? supply : demand).reduce((sum, next) => sum + next) /
    Math.max(supply.length, demand.length);
  let carried = 0;
  for (let k = 0; k < LIMITS_SAMPLED; k++) {
    carried += Math.min(amount, routeLimit(network, Math.floor((k * costs.length) / LIMITS_SAMPLED)));
  }
  return carried > 0 ? Math.floor((amount * LIMITS_SAMPLED) / carried - 0.5) : 0;
}
