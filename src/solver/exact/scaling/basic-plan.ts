/** The crossover from cost scaling to the simplex: rounds a pseudoflow to a plan that a basis can hold. */
import { inBands, type Work } from "../../core/work";
import { Flows } from "../../model/flows";
import { nodeAmounts, routeLimit, type Network } from "../../model/network";
import type { Pseudoflow } from "./pseudoflow";

/**
 * Ships as much as possible on the routes that are full, and then on a spanning forest of the others in use, from its
 * leaves inwards. That gives the pseudoflow back if it is a basic plan already, and may leave a little unshipped if not.
 */
export function* basicPlan(network: Network, pseudoflow: Pseudoflow): Work<Flows> {
  const { tail, head, flow } = pseudoflow;
  const routes = network.costs.length;
  const left = nodeAmounts(network);
  const plan = new Flows(countInUse(flow));
  const ship = (route: number): void => {
    const quantity = Math.min(left[tail[route]], left[head[route]], routeLimit(network, route));
    if (quantity === 0) return;
    left[tail[route]] -= quantity;
    left[head[route]] -= quantity;
    plan.add(route, tail[route], head[route] - network.sources, quantity);
  };

  const free: number[] = [];
  const leeway = (arc: number): number =>
    arc < routes ? Math.min(flow[arc], routeLimit(network, arc) - flow[arc]) : flow[arc];
  yield* inBands(flow.length, 4, (from, to) => {
    for (let arc = from; arc < to; arc++) {
      if (flow[arc] === 0) continue;
      if (leeway(arc) === 0) ship(arc);
      else free.push(arc);
    }
  });
  // Of each loop the forest drops the arc that is nearest a bound, since the others can best make up for that one.
  free.sort((a, b) => leeway(b) - leeway(a));
  yield 1;
  for (const arc of forestFromLeaves(pseudoflow, free)) if (arc < routes) ship(arc);
  return plan;
}

function countInUse(flow: Float64Array): number {
  let count = 0;
  for (let arc = 0; arc < flow.length; arc++) count += Number(flow[arc] > 0);
  return count;
}

/** Kruskal's forest for arcs in order of preference, listed so that each arc ends at a leaf of those after it. */
function forestFromLeaves({ tail, head, excess }: Pseudoflow, arcs: number[]): number[] {
  const root = excess.length - 1;
  const leader = new Int32Array(root + 1).map((_, node) => node);
  const leaderOf = (node: number): number => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const degree = new Int32Array(root + 1);
  // The exclusive or of a node's arcs, which for a leaf is its one arc.
  const mixed = new Int32Array(root + 1);
  const count = (arc: number, change: number): void => {
    degree[tail[arc]] += change;
    degree[head[arc]] += change;
    mixed[tail[arc]] ^= arc;
    mixed[head[arc]] ^= arc;
  };
  for (const arc of arcs) {
    if (leaderOf(tail[arc]) === leaderOf(head[arc])) continue;
    leader[leaderOf(tail[arc])] = leaderOf(head[arc]);
    count(arc, 1);
  }

  const order: number[] = [];
  for (let node = 0; node < root; node++) {
    for (let leaf = node; leaf !== root && degree[leaf] === 1;) {
      const arc = mixed[leaf];
      order.push(arc);
      count(arc, -1);
      leaf = tail[arc] + head[arc] - leaf;
    }
  }
  return order;
}
