/** Whether an optimum's potentials, and its plan, are the only ones. */
import { inBands, type Work } from "../core/work";
import { leftAfter } from "../exact/certificate";
import { carriedBy, hasSlack, rootOf, routeLimit, rowLength } from "../model/network";
import { forEachRoute } from "../model/adjacency";
import { findCycle } from "./cycle";
import type { Optimum } from "../exact/optimum";

/** Degenerate: the arcs strictly between their bounds are too few to tie all potentials together. */
export function isDegenerate(optimum: Optimum): boolean {
  const groups = new Set(tiedGroups(optimum)).size;
  // With equal totals the root carries nothing, and is a group of its own.
  return groups > (optimum.network.surplus === 0 ? 2 : 1);
}

/**
 * Another optimal plan exists if goods can go round a loop of arcs whose reduced cost is 0. Such an arc alone is
 * not enough, since in a degenerate plan its loop may be blocked. Goods move freely within a tied group, so the
 * question is whether the one-way arcs between groups form a cycle.
 */
export function* hasOtherOptima(optimum: Optimum): Work<boolean> {
  const { network, flows, potentials } = optimum;
  const root = rootOf(network);
  const group = tiedGroups(optimum);
  const carried = carriedBy(network, flows);
  const [tails, heads]: number[][] = [[], []];
  const join = (tail: number, head: number): void => {
    tails.push(group[tail]);
    heads.push(group[head]);
  };

  const joinIfOneWay = (route: number, source: number, node: number): void => {
    if (potentials.tidyReducedCost(network.costs[route], source, node) !== 0) return;
    const isEmpty = carried[route] === 0;
    if (isEmpty === (carried[route] === routeLimit(network, route))) return;
    if (isEmpty === hasSlack(network, source)) join(source, node);
    else join(node, source);
  };
  yield* inBands(network.sources, 10 * rowLength(network), (from, to) =>
    forEachRoute(network, joinIfOneWay, from, to),
  );
  leftAfter(network, flows).forEach((left, node) => {
    if (left === 0 && hasSlack(network, node) && potentials.tidyReducedCost(0, node, root) === 0)
      join(node, root);
  });
  return findCycle(root + 1, tails, heads) !== null;
}

/** For each node, the top of the part of the basis that it is tied to by arcs strictly between their bounds. */
function tiedGroups({ network, flows, basis }: Optimum): Int32Array {
  const { parent } = basis;
  const root = rootOf(network);
  const group = parent.map((_, node) => node);
  flows.forEach((route, source, destination, quantity) => {
    if (quantity === routeLimit(network, route)) return;
    const below = basis.route[source] === route ? source : network.sources + destination;
    group[below] = parent[below];
  });
  leftAfter(network, flows).forEach((left, node) => {
    if (left > 0) group[node] = root;
  });
  for (let node = 0; node < root; node++) {
    while (group[group[node]] !== group[node]) group[node] = group[group[node]];
  }
  return group;
}
