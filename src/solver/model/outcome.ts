/** Turns flows in whole units back into the user's routes and quantities, with their cost and what is left over. */
import { difference, RunningTotals, tidy } from "../core/figures";
import type { Handling, Outcome, PricedShipment, Shipment } from "../core/types";
import { fromUnits, type Units } from "../core/units";
import type { Amounts } from "./amounts";
import { tableFlows, type Flows } from "./flows";
import { withMinimums } from "./minimums";
import { tableNetwork, type Network } from "./network";
import { ABSENT, lineAt, type Origin, type AmountKind } from "./origin";
import { signed, type Table } from "./table";

/** The outcome of a plan whose shipments are in whole units, in any order, and leave out any dummy line. */
export function tableOutcome(table: Table, shipments: readonly Shipment[]): Outcome {
  return outcome(tableNetwork(table), tableFlows(shipments, table.destinations));
}

/** `flows` are the solver's, without the minimums. */
export function outcome(network: Network, flows: Flows): Outcome {
  const { origin, units, sources } = network;
  const { goal, amounts, lanes, places } = origin;
  const shipped = withMinimums(network, flows);
  const quantities = new Array<number>(lanes?.routeOf.length ?? 0).fill(0);
  const order = inputOrder(origin, shipped, units);
  const routes = new Array<PricedShipment>(order.length);
  for (let place = 0; place < order.length; place++) {
    const k = order[place];
    const quantity = fromUnits(units, shipped.quantity[k]);
    const source = lineAt(origin, shipped.source[k]);
    const destination = lineAt(origin, sources + shipped.destination[k]);
    const unitCost = signed(goal, network.costs[shipped.route[k]]);
    routes[place] = { source, destination, quantity, unitCost, cost: tidy(quantity * unitCost) };
    if (lanes) quantities[lanes.laneOf[shipped.route[k]]] = quantity;
  }
  const used = usage(network, shipped);
  const handling = handlingOf(origin, used.arrivals);
  const total = new RunningTotals(1);
  for (const list of [routes, handling])
    for (const { quantity, unitCost } of list) total.add(0, quantity * unitCost);
  return {
    goal,
    cost: total.of(0),
    routes,
    unusedSupply: leftovers(amounts, "supply", used),
    unmetDemand: leftovers(amounts, "demand", used),
    ...(lanes && { quantities }),
    ...(places && { handling }),
  };
}

/** In whole units, by source, destination or place: the supply that is used, the demand that is met, and what arrives. */
export type Usage = Record<AmountKind | "arrivals", Float64Array>;

/** `shipped` includes the minimums. */
export function usage({ origin, sources }: Network, shipped: Flows): Usage {
  const { amounts, lanes, places } = origin;
  const sent = new Float64Array(amounts.sources);
  const arrivals = new Float64Array(amounts.destinations);
  shipped.forEach((route, source, destination, quantity) => {
    if (lanes?.laneOf[route] === ABSENT) return;
    sent[lineAt(origin, source)] += quantity;
    arrivals[lineAt(origin, sources + destination)] += quantity;
  });
  if (!places) return { supply: sent, demand: arrivals, arrivals };
  // The scarcer side is served in full, and each place's balance gives the other.
  const { supply, demand, surplus } = amounts;
  return surplus >= 0
    ? { supply: demand.map((needed, k) => sent[k] - arrivals[k] + needed), demand, arrivals }
    : { supply, demand: supply.map((held, k) => arrivals[k] - sent[k] + held), arrivals };
}

/** The places of the flows in the order of the input, without the routes that compiling added or that carry only rounding. */
function inputOrder({ lanes }: Origin, { length, route, quantity }: Flows, units: Units): Float64Array {
  // Each place is packed with its cell or lane into one number, since those sort many times quicker than pairs.
  const keys = new Float64Array(length);
  let count = 0;
  for (let k = 0; k < length; k++) {
    const index = lanes ? lanes.laneOf[route[k]] : route[k];
    if (index !== ABSENT && quantity[k] > units.tolerance) keys[count++] = index * length + k;
  }
  const order = keys.subarray(0, count).sort();
  for (let k = 0; k < count; k++) order[k] -= Math.floor(order[k] / length) * length;
  return order;
}

function handlingOf({ goal, amounts, places }: Origin, arrivals: Float64Array): Handling[] {
  const handling: Handling[] = [];
  places?.splits.forEach(({ cost }, place) => {
    const [quantity, unitCost] = [fromUnits(amounts.units, arrivals[place]), signed(goal, cost)];
    if (quantity > 0 && cost !== 0)
      handling.push({ place, quantity, unitCost, cost: tidy(quantity * unitCost) });
  });
  return handling;
}

/** The quantity on every route: a row for each source. */
export function allocationOf({ routes, unusedSupply, unmetDemand }: Outcome): number[][] {
  // Begun with a fraction, a row is stored as plain doubles, which are quick to copy and need no converting later.
  const emptyRow = unmetDemand.map(() => 0.5).fill(0);
  const allocation = unusedSupply.map(() => emptyRow.slice());
  for (const { source, destination, quantity } of routes) allocation[source][destination] += quantity;
  return allocation;
}

/** Shipments in the user's quantities, without those that are only rounding. */
export function inQuantities(units: Units, ...plans: Flows[]): Shipment[] {
  const listed = new Array<Shipment>(plans.reduce((room, { length }) => room + length, 0));
  let length = 0;
  for (const flows of plans) {
    flows.forEach((_, source, destination, count) => {
      const quantity = fromUnits(units, count);
      if (quantity > 0) listed[length++] = { source, destination, quantity };
    });
  }
  listed.length = length;
  return listed;
}

export function leftovers(amounts: Amounts, side: AmountKind, usage: Usage): number[] {
  const [units, given, counts, used] = [amounts.units, amounts.given[side], amounts[side], usage[side]];
  const left = new Array<number>(counts.length);
  for (let line = 0; line < counts.length; line++) {
    const count = counts[line] - used[line];
    // What the count could not hold, of a line far larger than the total shipped, is left over too.
    const uncounted =
      count > units.tolerance && (units.tolerance > 0 || given[line] !== fromUnits(units, counts[line]));
    left[line] = uncounted ? difference(given[line], fromUnits(units, used[line])) : fromUnits(units, count);
  }
  return left;
}
