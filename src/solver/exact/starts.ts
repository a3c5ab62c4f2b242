/** The ways to give a search its first basis that any network may get, and what all ways share. */
import { asPart, type Work } from "../core/work";
import { Flows } from "../model/flows";
import { rootOf, type Network } from "../model/network";
import { firstOf, type Start } from "./first-basis";
import { QuickStart } from "./quick-start";
import { summary } from "./ranks";
import { Search } from "./search";

/** A search at an optimum of the rounded costs, with its start, which may be incomplete. */
export interface Searched {
  search: Search;
  start: Flows;
}

export type FirstSearch = (network: Network) => Work<Searched>;

/** All that a network needs unless it is large. */
export const quickSearch: FirstSearch = (network) => {
  const search = new Search(network);
  return searchFrom(startQuickly(search), search);
};

export function* searchFromPlan(network: Network, start: Flows): Work<Searched> {
  const search = new Search(network);
  search.beginWith(listPlan(search, start));
  yield* search.improve();
  return { search, start };
}

export function* searchFrom(starting: Work<Flows>, search: Search): Work<Searched> {
  const start = yield* asPart(starting, 0, 0.4);
  yield* asPart(search.improve(), 0.4, 1);
  return { search, start };
}

/** Greedy by cost. Its dear shipments are left out of the basis, for a rising penalty to find better ones. */
export function* startQuickly(search: Search): Work<Flows> {
  const { network, schedule, arcs } = search;
  const potentials = new Float64Array(rootOf(network) + 1);
  yield* asPart(search.mark(potentials, schedule.marking(0)), 0, 0.3);
  const { costs } = arcs;
  const { lowest, mean } = summary(costs);
  const start = yield* asPart(shipGreedily(search, costs, potentials), 0.3, 0.4);

  const margins = mean > lowest ? schedule.penalties.map((multiple) => multiple * (mean - lowest)) : [];
  search.beginWith(upTo(start, (arc) => arcs.cost[arc] > lowest + (margins[0] ?? Infinity)));
  yield* asPart(search.raisePenalty(lowest, margins), 0.4, 1);
  return flowsOf(search, start);
}

/** Puts the routes of a basic plan on the candidate list. */
export function listPlan({ list }: Search, plan: Flows): Start {
  const { length, route, source, destination, quantity } = plan;
  const arcs = new Int32Array(length);
  for (let k = 0; k < length; k++) arcs[k] = list(route[k], source[k], destination[k]);
  return { arcs, quantities: quantity.subarray(0, length) };
}

export function* shipGreedily(
  { network, arcs, list }: Search,
  ranks: Float64Array,
  potentials: Float64Array,
): Work<Start> {
  const start = new QuickStart(network, arcs);
  start.shipOnMarks(ranks);
  if (network.destinationOf === null) yield* start.shipTheRest(list, potentials);
  return start.shipments;
}

export function flowsOf(search: Search, { arcs, quantities }: Start): Flows {
  const flows = new Flows(arcs.length);
  for (let k = 0; k < arcs.length; k++) search.arcs.addFlow(flows, arcs[k], quantities[k]);
  return flows;
}

/** The shipments before the first one that is too dear. */
function upTo(start: Start, isTooDear: (arc: number) => boolean): Start {
  const end = start.arcs.findIndex(isTooDear);
  return end < 0 ? start : firstOf(start, end);
}
