/** Minimums are shipped first, and the solver plans the rest. */
import { figure } from "../core/figures";
import { destinationName, sourceName } from "../core/names";
import { ProblemError } from "../core/problem-error";
import { fromUnits } from "../core/units";
import { forEachRoute } from "./adjacency";
import { sum } from "./amounts";
import { Flows } from "./flows";
import { carriedBy, nodeAmounts, routeLimit, routeMinimum, toNetwork, type Network } from "./network";
import { lineAt, splitAt } from "./origin";

/** What remains of the amounts and the capacities once every route carries its minimum. */
export function withoutMinimums(network: Network): Network {
  if (network.origin.minimum === 0) return network;
  const { sources, units } = network;
  const left = nodeAmounts(network);
  const capacity = network.capacity === Infinity ? Infinity : new Float64Array(network.costs.length);
  forEachRoute(network, (route, source, node) => {
    const minimum = routeMinimum(network, route);
    left[source] -= minimum;
    left[node] -= minimum;
    if (typeof capacity !== "number")
      capacity[route] = Math.max(0, routeLimit(network, route) - minimum) / units.scale;
  });
  const overdrawn = left.findIndex((amount) => amount < -units.tolerance);
  if (overdrawn >= 0) throw overdrawnError(network, overdrawn, -left[overdrawn]);

  // What is still below 0 is only rounding.
  const rounding = left.map((amount) => Math.max(0, -amount));
  const surplus = network.surplus + sum(rounding.subarray(0, sources)) - sum(rounding.subarray(sources));
  const amounts = left.map((amount) => Math.max(0, amount));
  const [supply, demand] = [amounts.slice(0, sources), amounts.slice(sources, -1)];
  return toNetwork({ ...network, supply, demand, surplus }, { ...network, capacity });
}

/** The solver's flows with the minimums put back. */
export function withMinimums(network: Network, flows: Flows): Flows {
  if (network.origin.minimum === 0) return flows;
  const carried = carriedBy(network, flows);
  let inUse = 0;
  forEachRoute(network, (route) => {
    if ((carried[route] += routeMinimum(network, route)) > 0) inUse++;
  });
  const whole = new Flows(inUse);
  forEachRoute(network, (route, source, node) => {
    if (carried[route] > 0) whole.add(route, source, node - network.sources, carried[route]);
  });
  return whole;
}

function overdrawnError(network: Network, node: number, excess: number): ProblemError {
  const { origin, units } = network;
  const line = lineAt(origin, node);
  const isSource = node < network.sources;
  const ends = isSource
    ? `from ${sourceName(origin.amounts, line)}`
    : `to ${destinationName(origin.amounts, line)}`;
  const amount = nodeAmounts(network)[node];
  const hasSupply = isSource && origin.amounts.supply[line] > 0;
  const limit = splitAt(origin, node)
    ? `capacity${hasSupply ? " and supply" : ""}`
    : isSource
      ? "supply"
      : "demand";
  const [needed, allowed] = [amount + excess, amount].map((count) => figure(fromUnits(units, count)));
  return new ProblemError(
    "infeasible",
    `The minimums on the routes ${ends} add up to ${needed}, more than its ${limit} of ${allowed}; lower a minimum or change the quantities.`,
  );
}
