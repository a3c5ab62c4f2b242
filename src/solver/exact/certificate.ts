/** Checks a plan against the problem itself, without trusting the simplex that made it. */
import { inBands, type Work } from "../core/work";
import type { ExactPotentials } from "./exact-potentials";
import { nextBelow } from "./scan";
import type { Flows } from "../model/flows";
import {
  destinationAt,
  hasSlack,
  nodeAmounts,
  rootOf,
  routeLimit,
  rowLength,
  type Network,
} from "../model/network";

/** What each node has left after the flows. */
export function leftAfter(network: Network, flows: Flows): Float64Array {
  const left = nodeAmounts(network);
  flows.forEach((_, source, destination, quantity) => {
    left[source] -= quantity;
    left[network.sources + destination] -= quantity;
  });
  return left;
}

export function isFeasible(network: Network, flows: Flows): boolean {
  const { length, route, quantity } = flows;
  for (let k = 0; k < length; k++) {
    const isOpen = network.costs[route[k]] < Infinity;
    if (!(isOpen && quantity[k] > 0 && quantity[k] <= routeLimit(network, route[k]))) return false;
  }
  const left = leftAfter(network, flows);
  for (let node = 0; node < left.length; node++)
    if (hasSlack(network, node) ? left[node] < 0 : left[node] !== 0) return false;
  return true;
}

/**
 * The most that the potentials let one unit save: by adding to a route that has room, taking from a route in use,
 * or doing the same to a line's slack. If it is 0, they prove a feasible plan optimal.
 */
export function* largestSaving(network: Network, flows: Flows, potentials: ExactPotentials): Work<number> {
  const { sources, costs, firstRoute } = network;
  const isFull = new Uint8Array(network.capacity === Infinity ? 0 : costs.length);
  let saving = 0;
  flows.forEach((route, source, destination, quantity) => {
    saving = Math.max(saving, potentials.reducedCost(costs[route], source, sources + destination));
    if (quantity === routeLimit(network, route)) isFull[route] = 1;
  });

  saving = Math.max(saving, slackSaving(network, leftAfter(network, flows), potentials));

  const bounds = potentials.upperBounds();
  const thresholds = bounds.subarray(sources);
  const rowSaving = (source: number): number => {
    let most = 0;
    for (let route = firstRoute[source]; ; route++) {
      route = nextBelow(network, costs, source, route, firstRoute[source + 1], bounds[source], thresholds);
      if (route === firstRoute[source + 1]) return most;
      if (isFull[route]) continue;
      const reducedCost = potentials.reducedCost(
        costs[route],
        source,
        sources + destinationAt(network, source, route),
      );
      if (-reducedCost > most && routeLimit(network, route) > 0) most = -reducedCost;
    }
  };
  yield* inBands(sources, rowLength(network), (from, to) => {
    for (let source = from; source < to; source++) saving = Math.max(saving, rowSaving(source));
  });
  return saving;
}

function slackSaving(network: Network, left: Float64Array, potentials: ExactPotentials): number {
  const root = rootOf(network);
  let most = 0;
  for (let node = 0; node < root; node++) {
    if (!hasSlack(network, node)) continue;
    const reducedCost = potentials.reducedCost(0, node, root);
    most = Math.max(most, left[node] > 0 ? Math.abs(reducedCost) : -reducedCost);
  }
  return most;
}

export function failedCheck(): Error {
  return new Error(
    "ZnZ could not prove its answer, so it shows none. This is a fault in ZnZ; please report it.",
  );
}
