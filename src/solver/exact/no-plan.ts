/** Finds why there is no plan: a group of lines that needs more than its routes can reach. */
import { ProblemError } from "../core/problem-error";
import type { Work } from "../core/work";
import { routesByNode } from "../model/adjacency";
import type { Flows } from "../model/flows";
import { carriedBy, hasSlack, nodeAmounts, rootOf, routeLimit, type Network } from "../model/network";
import { bottleneckOf, MOST_NAMES, type Bottleneck, type Cut } from "./bottleneck";
import { sentenceOf } from "./bottleneck-sentence";
import { failedCheck } from "./certificate";

/** `flows` ships as much as the search could, and `left` is what it leaves at each node. */
export function* noPlanError(network: Network, flows: Flows, left: Float64Array): Work<ProblemError> {
  const carried = carriedBy(network, flows);
  const stuckNode = (withSlack: boolean): number =>
    left.findIndex(
      (amount, node) =>
        amount > network.units.tolerance / left.length && hasSlack(network, node) === withSlack,
    );
  let chosen = bottleneckOf(network, yield* growCut(network, carried, stuckNode(false)));
  // With equal totals the fault can be told from either side.
  if (network.surplus === 0) {
    const stranded = bottleneckOf(network, yield* growCut(network, carried, stuckNode(true)));
    if (wordiness(stranded) <= wordiness(chosen)) chosen = stranded;
  }
  return errorFor(network, chosen);
}

/** For a node that must be served in full, though its routes and the nodes at their other ends cannot do that. */
export function shortLineError(network: Network, node: number): ProblemError {
  const amounts = nodeAmounts(network);
  const reach = new Float64Array(amounts.length);
  const inside = new Uint8Array(rootOf(network));
  inside[node] = 1;
  routesByNode(network)(node, (route, partner) => {
    reach[partner] += routeLimit(network, route);
    if (reach[partner] > 0 && reach[partner] >= amounts[partner]) inside[partner] = 1;
  });
  return errorFor(network, bottleneckOf(network, { inside, ofSources: node < network.sources }));
}

/** The bottleneck is the proof that there is no plan, so it is checked like a plan. */
function errorFor(network: Network, bottleneck: Bottleneck): ProblemError {
  const { lines, pinned, partners, depots, routes } = bottleneck;
  if (!(lines.amount + pinned.amount > partners.amount + depots.amount + routes.amount)) throw failedCheck();
  return new ProblemError("infeasible", sentenceOf(network, bottleneck));
}

/** A line without routes is the plainest cause; then any group whose names can all be given; then the smaller. */
function wordiness({ lines, pinned, partners, depots }: Bottleneck): number {
  const [ours, theirs] = [lines.count || pinned.count, partners.count + depots.count];
  if (theirs === 0) return 0;
  return Math.max(ours, theirs) <= MOST_NAMES ? 1 : ours + theirs;
}

/** Grows the group from a stuck line: to every partner that it has room to use, and on to the lines that these serve. */
function* growCut(network: Network, carried: Float64Array, stuck: number): Work<Cut> {
  const visitRoutes = routesByNode(network);
  const ofSources = stuck < network.sources;
  const group = [stuck];
  const inside = new Uint8Array(rootOf(network));
  inside[stuck] = 1;
  for (let next = 0; next < group.length; next++) {
    const fromLine = group[next] < network.sources === ofSources;
    visitRoutes(group[next], (route, node) => {
      if (inside[node] || (fromLine ? carried[route] >= routeLimit(network, route) : carried[route] === 0))
        return;
      inside[node] = 1;
      group.push(node);
    });
    if (next % 64 === 63) yield 1;
  }
  return { inside, ofSources };
}
