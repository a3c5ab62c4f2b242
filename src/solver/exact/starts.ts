/** The ways to give a search its first basis. Each returns its start, which may be incomplete. */
import { asPart, inBands, type Work } from "../core/work";
import { forEachRoute } from "../model/adjacency";
import { Flows } from "../model/flows";
import { rootOf, rowLength } from "../model/network";
import { estimatePotentials, type Solve } from "./coarse/coarse-table";
import { firstOf, type Start } from "./first-basis";
import { QuickStart } from "./quick-start";
import { reducedCosts, roughOrder, summary } from "./ranks";
import { scaleCosts } from "./scaling/cost-scaling";
import type { Search } from "./search";

export const STARTS = {
  /** Greedy by cost. Its dear shipments are left out of the basis, for a rising penalty to find better ones. */
  *quick(search: Search): Work<Flows> {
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
  },

  /**
   * Demand takes its cheapest lane, and what is still open then is served greedily over all its lanes. That includes
   * the depots, whose few cheapest lanes in seldom lead to supply that is still there.
   */
  *throughDepots(search: Search): Work<Flows> {
    const { network, arcs } = search;
    const start = new QuickStart(network, arcs);
    const cheapestIn = { perLine: 1, byColumn: true, crowding: 0 };
    yield* asPart(search.mark(new Float64Array(rootOf(network) + 1), cheapestIn), 0, 0.5);
    start.serveDemand(roughOrder(arcs.costs));
    const listIfOpen = (route: number, source: number, node: number): void => {
      if (start.left[node] > 0 && arcs.admits(route)) search.list(route, source, node - network.sources);
    };
    const listing = inBands(network.sources, rowLength(network), (from, to) =>
      forEachRoute(network, listIfOpen, from, to),
    );
    yield* asPart(listing, 0.5, 1);
    start.shipOnMarks(arcs.costs);
    search.beginWith(start.shipments);
    return flowsOf(search, start.shipments);
  },

  /** Greedy by reduced cost, under the potentials that a coarse table gives. */
  *coarseTable(search: Search, solve: Solve): Work<Flows> {
    const { network, schedule, arcs } = search;
    const { byColumn } = schedule.markingByEstimate;
    const estimate = yield* asPart(estimatePotentials(network, byColumn, solve), 0, 0);
    yield* asPart(search.mark(estimate, schedule.markingByEstimate), 0.5, 1);
    const start = yield* shipGreedily(search, reducedCosts(network, arcs, estimate, byColumn), estimate);
    search.beginWith(start);
    return flowsOf(search, start);
  },

  *costScaling(search: Search): Work<Flows> {
    const { plan, potentials } = yield* scaleCosts(search.network);
    const start = listPlan(search, plan);
    yield* asPart(search.mark(potentials, search.schedule.markingBesidePlan), 1, 1);
    search.beginWith(start);
    return plan;
  },
};

export type StartKind = keyof typeof STARTS;

/** Puts the routes of a basic plan on the candidate list. */
export function listPlan({ list }: Search, plan: Flows): Start {
  const { length, route, source, destination, quantity } = plan;
  const arcs = new Int32Array(length);
  for (let k = 0; k < length; k++) arcs[k] = list(route[k], source[k], destination[k]);
  return { arcs, quantities: quantity.subarray(0, length) };
}

function* shipGreedily(
  { network, arcs, list }: Search,
  ranks: Float64Array,
  potentials: Float64Array,
): Work<Start> {
  const start = new QuickStart(network, arcs);
  start.shipOnMarks(ranks);
  if (network.destinationOf === null) yield* start.shipTheRest(list, potentials);
  return start.shipments;
}

function flowsOf(search: Search, { arcs, quantities }: Start): Flows {
  const flows = new Flows(arcs.length);
  for (let k = 0; k < arcs.length; k++) search.arcs.addFlow(flows, arcs[k], quantities[k]);
  return flows;
}

/** The shipments before the first one that is too dear. */
function upTo(start: Start, isTooDear: (arc: number) => boolean): Start {
  const end = start.arcs.findIndex(isTooDear);
  return end < 0 ? start : firstOf(start, end);
}
