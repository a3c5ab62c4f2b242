/** The ways to give the search of a large network its first basis. Each returns its start, which may be incomplete. */
import { asPart, inBands, type Work } from "../core/work";
import { forEachRoute } from "../model/adjacency";
import type { Flows } from "../model/flows";
import { rootOf, rowLength, type Network } from "../model/network";
import type { CandidateList } from "./candidate-list";
import { estimatePotentials, highestPotential, type Solve } from "./coarse/coarse-table";
import { QuickStart } from "./quick-start";
import { roughOrder } from "./ranks";
import { scaleCosts } from "./scaling/cost-scaling";
import type { Search } from "./search";
import { suitsSinkhorn } from "./start-kind";
import { flowsOf, listPlan, shipGreedily, startQuickly } from "./starts";

export const STARTS = {
  quick: startQuickly,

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
    const { plan, potentials } = yield* scaleCosts(search.network, suitsSinkhorn(search.network));
    const start = listPlan(search, plan);
    yield* asPart(search.mark(potentials, search.schedule.markingBesidePlan), 1, 1);
    search.beginWith(start);
    return plan;
  },
};

export type StartKind = keyof typeof STARTS;

/** Completes an estimate of one side's potentials from the other side's marks, and gives the reduced cost of each mark. */
function reducedCosts(
  network: Network,
  candidates: CandidateList,
  estimate: Float64Array,
  byColumn: boolean,
): Float64Array {
  const { costs } = network;
  const { length, route, hub, rim, sourcesAreHubs } = candidates;
  const [line, partner] = byColumn === sourcesAreHubs ? [rim, hub] : [hub, rim];
  const reduced = new Float64Array(length);
  for (let arc = 0; arc < length; arc++) {
    const cost = costs[route[arc]] - estimate[partner[arc]];
    // The marks of a line lie together, the lowest first.
    if (arc === 0 || line[arc] !== line[arc - 1])
      estimate[line[arc]] = Math.min(cost, highestPotential(network, line[arc]));
    reduced[arc] = cost - estimate[line[arc]];
  }
  return reduced;
}
