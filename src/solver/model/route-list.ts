/** Routes in any order, to be sorted into those of a network. Memory grows with the routes alone. */
import { largestSize } from "../core/numbers";
import { groupBy } from "./adjacency";
import type { Bound } from "./amounts";
import type { Routes } from "./network";
import { ABSENT, type LaneRoutes } from "./origin";

export interface SortedRoutes extends Routes {
  minimum: Bound;
  lanes: LaneRoutes;
  /** The route of each entry after the lanes. */
  addedRoutes: Int32Array;
}

export class RouteList {
  length = 0;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** To be minimised; Infinity is closed. */
  private readonly costs: Float64Array;
  // Most lists have neither, so each is one number until a route needs it.
  capacity: Bound = Infinity;
  minimum: Bound = 0;

  constructor(room: number) {
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.costs = new Float64Array(room);
  }

  add(from: number, to: number, cost: number, capacity = Infinity, minimum = 0): void {
    const entry = this.length++;
    this.from[entry] = from;
    this.to[entry] = to;
    this.costs[entry] = cost;
    if (capacity < Infinity) (this.capacity = this.byEntry(this.capacity))[entry] = capacity;
    if (minimum > 0) (this.minimum = this.byEntry(this.minimum))[entry] = minimum;
  }

  /**
   * `from` and `to` must by now count the network's sources and destinations. The first `lanes` entries are lanes.
   * The list's memory is used again, so it is spent afterwards.
   */
  sortBySource(sources: number, lanes = this.length): SortedRoutes {
    const { first: firstRoute, items } = groupBy(this.from.subarray(0, this.length), sources);
    const destinationOf = new Int32Array(items.length);
    const routeOf = this.from.subarray(0, items.length);
    for (let route = 0; route < items.length; route++) {
      routeOf[items[route]] = route;
      destinationOf[route] = this.to[items[route]];
    }
    const sorted = (bound: Bound): Bound => (typeof bound === "number" ? bound : picked(bound, items));
    const costs = picked(this.costs, items);
    const [capacity, minimum] = [sorted(this.capacity), sorted(this.minimum)];
    const addedRoutes = routeOf.subarray(lanes);
    for (const route of addedRoutes) items[route] = ABSENT;
    return {
      costs,
      largestCost: largestSize(costs),
      capacity,
      minimum,
      firstRoute,
      destinationOf,
      lanes: { routeOf: routeOf.subarray(0, lanes), laneOf: items },
      addedRoutes,
    };
  }

  private byEntry(bound: Bound): Float64Array {
    return typeof bound === "number" ? new Float64Array(this.from.length).fill(bound) : bound;
  }
}

function picked(figures: Float64Array, entries: Int32Array): Float64Array {
  const result = new Float64Array(entries.length);
  for (let k = 0; k < entries.length; k++) result[k] = figures[entries[k]];
  return result;
}
