/**
 * The one form that tables, lanes and networks are compiled to: sources, destinations and the routes between them.
 *
 * Nodes are the sources, then the destinations, then a root that stands for the dummy line. The surplus side
 * (the sources, unless demand exceeds supply) may leave goods with the root; the scarce side is served in full.
 */
import { boundOn, type Amounts, type Bound } from "./amounts";
import type { Flows } from "./flows";
import type { Origin } from "./origin";
import type { Table } from "./table";
import { LARGE_ROUTES } from "../core/limits";
import { toUnits } from "../core/units";

export interface Network extends Amounts {
  /** By route, to be minimised; Infinity is closed. Routes are numbered source by source. */
  costs: Float64Array;
  largestCost: number;
  capacity: Bound;
  /** The routes of source i are `firstRoute[i]` up to `firstRoute[i + 1]`. */
  firstRoute: Int32Array;
  /** Null for a full table, where a route's place in its row tells. */
  destinationOf: Int32Array | null;
  origin: Origin;
}

export type Routes = Pick<Network, "costs" | "largestCost" | "capacity" | "firstRoute" | "destinationOf">;

/** Field by field and not by spreading, so that all networks have one shape and the hot loops stay compiled. */
export function toNetwork(amounts: Amounts, routes: Routes & { origin?: Origin }): Network {
  const { sources, destinations, units, supply, demand, surplus, given, sourceNames, destinationNames } =
    amounts;
  const { costs, largestCost, capacity, firstRoute, destinationOf } = routes;
  const { origin = { goal: "min", amounts, minimum: 0, lanes: null, places: null } } = routes;
  // prettier-ignore
  return {
    sources, destinations, units, supply, demand, surplus, given, sourceNames, destinationNames,
    costs, largestCost, capacity, firstRoute, destinationOf, origin,
  };
}

export function tableNetwork(table: Table): Network {
  const firstRoute = new Int32Array(table.sources + 1);
  for (let source = 1; source <= table.sources; source++) firstRoute[source] = source * table.destinations;
  const origin = { goal: table.goal, amounts: table, minimum: table.minimum, lanes: null, places: null };
  return toNetwork(table, { ...table, firstRoute, destinationOf: null, origin });
}

/** What each route carries. */
export function carriedBy({ costs }: Network, flows: Flows): Float64Array {
  const carried = new Float64Array(costs.length);
  for (let k = 0; k < flows.length; k++) carried[flows.route[k]] = flows.quantity[k];
  return carried;
}

export function isLarge({ costs }: Network): boolean {
  return costs.length >= LARGE_ROUTES;
}

export function hasDepots({ origin }: Network): boolean {
  return (origin.places?.splits.size ?? 0) > 0;
}

export function rootOf({ sources, destinations }: Network): number {
  return sources + destinations;
}

export function hasSlack(network: Network, node: number): boolean {
  return network.surplus >= 0 ? node < network.sources : node >= network.sources && node < rootOf(network);
}

/** The supply or demand of each node. */
export function nodeAmounts(network: Network): Float64Array {
  const amounts = new Float64Array(rootOf(network) + 1);
  amounts.set(network.supply);
  amounts.set(network.demand, network.sources);
  return amounts;
}

/** A route's capacity in whole units. */
export function routeLimit({ capacity, units }: Network, route: number): number {
  return toUnits(units, typeof capacity === "number" ? capacity : capacity[route]);
}

/** A route's minimum in whole units. */
export function routeMinimum({ origin, units, costs }: Network, route: number): number {
  return costs[route] < Infinity ? toUnits(units, boundOn(origin.minimum, route)) : 0;
}

/** No path in a spanning tree has more arcs, since sources and destinations alternate along it. */
export function longestPath({ sources, destinations }: Network): number {
  return 2 * Math.min(sources, destinations) + 2;
}

/** The mean number of routes of a source, by which scans are cut into bands. */
export function rowLength({ costs, sources }: Network): number {
  return costs.length / sources;
}

export function destinationAt({ firstRoute, destinationOf }: Network, source: number, route: number): number {
  return destinationOf === null ? route - firstRoute[source] : destinationOf[route];
}
