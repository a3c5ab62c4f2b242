/** A ZnZ start in one quick pass: each line in turn ships on its zero among the lines that remain. */
import type { Work } from "../work";
import { NONE } from "./basis-tree";
import type { Start } from "./first-basis";
import { nodeAmounts, rootOf, routeLimit, type Network } from "./network";
import type { Shortlist } from "./shortlist";

const CELLS_BETWEEN_PAUSES = 250_000;

export type ListRoute = (route: number, source: number, destination: number) => number;

/** Looks among the marked routes first. It stops short where closed routes, limits or a list of lanes leave no way on. */
export function* quickStart(network: Network, arcs: Shortlist, listRoute: ListRoute): Work<Start> {
  const { sources, destinations, surplus, costs } = network;
  const bySource = surplus === 0 ? !arcs.sourcesAreHubs : surplus < 0;
  const [own, partner] = bySource === arcs.sourcesAreHubs ? [arcs.hub, arcs.rim] : [arcs.rim, arcs.hub];
  const left = nodeAmounts(network);
  const start: Start = { arcs: [], quantities: [] };
  const ship = (arc: number): void => {
    const quantity = Math.min(left[arcs.hub[arc]], left[arcs.rim[arc]], arcs.limit(arc));
    if (quantity === 0) return;
    left[arcs.hub[arc]] -= quantity;
    left[arcs.rim[arc]] -= quantity;
    start.arcs.push(arc);
    start.quantities.push(quantity);
  };

  void own;
  void partner;
  void rootOf;
  const order = cheapestFirst(arcs, costs);
  for (let k = 0; k < order.length; k++) ship(order[k]);
  if (network.destinationOf) return start;

  const remaining = (from: number, count: number): number[] => {
    const lines = [];
    for (let line = 0; line < count; line++) if (left[from + line] > 0) lines.push(line);
    return lines;
  };
  const [lineBase, partnerBase] = bySource ? [0, sources] : [sources, 0];
  const [lineStep, partnerStep] = bySource ? [destinations, 1] : [1, destinations];
  const partners = remaining(partnerBase, bySource ? destinations : sources);
  let scanned = 0;
  for (const line of remaining(lineBase, bySource ? sources : destinations)) {
    while (left[lineBase + line] > 0) {
      const place = zeroAmong(network, arcs.listed, partners, line * lineStep, partnerStep);
      if (place === NONE) break;
      const other = partners[place];
      const route = line * lineStep + other * partnerStep;
      ship(bySource ? listRoute(route, line, other) : listRoute(route, other, line));
      if (left[partnerBase + other] === 0) {
        partners[place] = partners[partners.length - 1];
        partners.pop();
      }
      if ((scanned += partners.length) > CELLS_BETWEEN_PAUSES) {
        scanned = 0;
        yield 0;
      }
    }
  }
  return start;
}

/** The place in `partners` of a line's cheapest route that has not been tried. */
function zeroAmong(
  network: Network,
  listed: Uint8Array,
  partners: number[],
  firstRoute: number,
  step: number,
): number {
  const { costs } = network;
  let least = Infinity;
  let best = NONE;
  for (let place = 0; place < partners.length; place++) {
    const route = firstRoute + partners[place] * step;
    if (costs[route] < least && !listed[route] && routeLimit(network, route) > 0) {
      least = costs[route];
      best = place;
    }
  }
  return best;
}

function cheapestFirst(arcs: Shortlist, costs: Float64Array): Int32Array {
  const { length, route } = arcs;
  let low = Infinity,
    high = -Infinity;
  for (let arc = 0; arc < length; arc++) {
    low = Math.min(low, costs[route[arc]]);
    high = Math.max(high, costs[route[arc]]);
  }
  const scale = high > low ? length / (high - low) : 0;
  const first = new Int32Array(length + 2);
  for (let arc = 0; arc < length; arc++) first[1 + (((costs[route[arc]] - low) * scale) | 0)]++;
  for (let k = 1; k < first.length; k++) first[k] += first[k - 1];
  const order = new Int32Array(length);
  for (let arc = 0; arc < length; arc++) order[first[((costs[route[arc]] - low) * scale) | 0]++] = arc;
  return order;
}
