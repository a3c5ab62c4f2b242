/** Which start a network gets. The choice changes the time, and which of several tied optima is found. */
import type { Work } from "../core/work";
import { routesByNode } from "../model/adjacency";
import { sum } from "../model/amounts";
import { hasDepots, isLarge, rootOf, type Network } from "../model/network";
import { suitsCoarseTable } from "./coarse/coarse-table";
import { furtherRoutesNeeded } from "./schedule";
import type { StartKind } from "./large-starts";

/** Each route that must be filled takes pivots of its own, so cost scaling wins where a line fills this many. */
const MANY_FULL_ROUTES = 8;
/**
 * A pivot takes time in proportion to the hubs, so cost scaling also wins between this many. Not so if more than a small
 * share of the goods is to spare: the basis then stays a forest of small trees, joined only at the root.
 */
const MANY_HUBS = 20_000;
const LITTLE_SPARE = 0.02;
/** Beyond these, a list of all lanes is too long, or pivots are too dear without the quick start's rising penalty. */
const THROUGH_DEPOTS = { mostPerNode: 30, mostHubs: 3000 };
/** The work after which a search is given up for cost scaling: about half of what that will take. */
const PATIENCE = { least: 20_000_000, perRoute: 80 };
/** Sinkhorn's estimate pays on lists too long for the processor's cache, unless many of their lanes are full. */
const SINKHORN = { leastLanes: 250_000, mostFullRoutes: 3 };
/** Cost scaling moves goods a route at a time, so it is slow where nodes lie more routes apart than this. */
const DEEPEST = 20;

export function* chooseStart(network: Network): Work<StartKind> {
  const { sources, destinations, costs } = network;
  const hubs = Math.min(sources, destinations);
  if (!isLarge(network)) return "quick";
  const { surplus, supply } = network.origin.amounts;
  const isVast = hubs >= MANY_HUBS && Math.abs(surplus) < LITTLE_SPARE * sum(supply);
  const isHard = isVast || furtherRoutesNeeded(network) >= MANY_FULL_ROUTES;
  if (isHard && (yield* suitsCostScaling(network))) return "costScaling";
  const isSparse = costs.length <= THROUGH_DEPOTS.mostPerNode * rootOf(network);
  if (hasDepots(network) && isSparse && hubs <= THROUGH_DEPOTS.mostHubs) return "throughDepots";
  return suitsCoarseTable(network) ? "coarseTable" : "quick";
}

/** In arcs priced and nodes visited. */
export function patienceWith(network: Network): number {
  return isLarge(network) ? PATIENCE.least + PATIENCE.perRoute * network.costs.length : Infinity;
}

/** Not with depots: their buffers dwarf the flows, which the estimate takes to be alike. */
export function suitsSinkhorn(network: Network): boolean {
  const isLongList = network.destinationOf !== null && network.costs.length >= SINKHORN.leastLanes;
  return isLongList && !hasDepots(network) && furtherRoutesNeeded(network) <= SINKHORN.mostFullRoutes;
}

/** True of any table. Lanes must join most nodes by short paths, which a breadth-first search from one node shows. */
export function* suitsCostScaling(network: Network): Work<boolean> {
  if (network.destinationOf === null) return true;
  const visitRoutes = routesByNode(network);
  const depth = new Int8Array(rootOf(network));
  const reached = [network.sources + network.destinationOf[0]];
  depth[reached[0]] = 1;
  for (const [count, node] of reached.entries()) {
    if (depth[node] > DEEPEST) break;
    if (2 * reached.length > depth.length) return true;
    visitRoutes(node, (_, next) => {
      if (depth[next] > 0) return;
      depth[next] = depth[node] + 1;
      reached.push(next);
    });
    if (count % 4096 === 0) yield 0;
  }
  return false;
}
