/** A flow that keeps to the capacities but need not balance, with potentials for it. */
import { copied } from "../../core/numbers";
import { inBands, type Work } from "../../core/work";
import { destinationAt, nodeAmounts, rootOf, routeLimit, rowLength, type Network } from "../../model/network";

/**
 * The arcs are the routes, then the slack arcs. Each runs from a source to a destination, with the root as the dummy
 * of either. An arc's reduced cost is its cost, less its tail's potential, plus its head's.
 */
export interface Pseudoflow {
  tail: Int32Array;
  head: Int32Array;
  cost: Float64Array;
  /** Finite, since no arc can carry more than either of its ends holds. */
  limit: Float64Array;
  flow: Float64Array;
  /** By node: what it has yet to send, or, below 0, to receive. */
  excess: Float64Array;
  potential: Float64Array;
}

export function* emptyPseudoflow(network: Network): Work<Pseudoflow> {
  const { sources, destinations, costs, firstRoute, surplus } = network;
  const root = rootOf(network);
  const amounts = nodeAmounts(network);
  const arcs = costs.length + (surplus === 0 ? 0 : surplus > 0 ? sources : destinations);
  const [tail, head] = [new Int32Array(arcs).fill(root), new Int32Array(arcs).fill(root)];
  const cost = arcs === costs.length ? costs : copied(costs, new Float64Array(arcs));
  const limit = new Float64Array(arcs);
  yield* inBands(sources, rowLength(network), (from, to) => {
    for (let source = from; source < to; source++) {
      for (let route = firstRoute[source]; route < firstRoute[source + 1]; route++) {
        tail[route] = source;
        head[route] = sources + destinationAt(network, source, route);
        limit[route] = Math.min(routeLimit(network, route), amounts[source], amounts[head[route]]);
      }
    }
  });
  for (let arc = costs.length, node = surplus > 0 ? 0 : sources; arc < arcs; arc++, node++) {
    (surplus > 0 ? tail : head)[arc] = node;
    limit[arc] = amounts[node];
  }
  const excess = amounts.map((amount, node) => (node < sources ? amount : -amount));
  excess[root] = -surplus;
  return {
    tail,
    head,
    cost,
    limit,
    flow: new Float64Array(arcs),
    excess,
    potential: new Float64Array(root + 1),
  };
}
