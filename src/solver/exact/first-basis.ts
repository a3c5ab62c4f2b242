/** Turns a start, complete or not, into a strongly feasible basis. */
import { BasisTree, NONE } from "./basis-tree";
import { nodeAmounts, type Network } from "../model/network";
import { BASIC, FULL, NO_ROUTE, type CandidateList } from "./candidate-list";

/** Arcs of the candidate list with their quantities. Those below their limit must not form a loop. */
export interface Start {
  arcs: Int32Array;
  quantities: Float64Array;
}

export function firstOf({ arcs, quantities }: Start, count: number): Start {
  return { arcs: arcs.subarray(0, count), quantities: quantities.subarray(0, count) };
}

/** Adds the slack arcs to the candidate list. Artificial arcs meet what the start does not; the caller sets their penalty. */
export function firstBasis(network: Network, arcs: CandidateList, start: Start): BasisTree {
  const tree = new BasisTree(network, arcs.sourcesAreHubs);
  const { root } = tree;
  const left = nodeAmounts(network);
  const placed = new Uint8Array(root);

  const attach = (node: number, parent: number, arc: number, flow: number): void => {
    placed[node] = 1;
    tree.parent[node] = parent;
    tree.flow[node] = flow;
    tree.arc[node] = arc;
    if (arc === NONE) return;
    tree.cost[node] = arcs.cost[arc];
    tree.limit[node] = arcs.limit(arc);
    arcs.state[arc] = BASIC;
  };

  // By arc, so that a large start is read in the order of memory. An arc below its limit is listed at both of its
  // ends: as twice its number at its hub, and as one more at its rim.
  const carried = new Float64Array(arcs.length);
  for (let k = 0; k < start.arcs.length; k++) carried[start.arcs[k]] = start.quantities[k];
  const firstEnd = new Int32Array(root).fill(NONE);
  const nextEnd = new Int32Array(2 * arcs.length);
  const nodeAt = (end: number): number => (end & 1 ? arcs.rim : arcs.hub)[end >> 1];
  for (let end = 0; end < nextEnd.length; end++) {
    const arc = end >> 1;
    if (carried[arc] === 0) continue;
    const node = nodeAt(end);
    left[node] -= carried[arc];
    if (carried[arc] === arcs.limit(arc)) {
      arcs.state[arc] = FULL;
    } else {
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end;
    }
  }

  const slackArc = new Int32Array(root).fill(NONE);
  for (let node = 0; node < root; node++) {
    if (!tree.hasSlack[node]) continue;
    slackArc[node] =
      node < network.sources ? arcs.add(NO_ROUTE, node, root, 0) : arcs.add(NO_ROUTE, root, node, 0);
  }

  const stack = new Int32Array(root);
  const attachToRoot = (top: number): void => {
    attach(top, root, slackArc[top], left[top]);
    stack[0] = top;
    for (let waiting = 1; waiting > 0;) {
      const node = stack[--waiting];
      for (let end = firstEnd[node]; end !== NONE; end = nextEnd[end]) {
        const child = nodeAt(end ^ 1);
        if (placed[child]) continue;
        attach(child, node, end >> 1, carried[end >> 1]);
        stack[waiting++] = child;
      }
    }
  };

  // Empty arcs must point to the root and full ones away from it. So each tree of the start joins the root at its
  // line that has something left, or else at a line with slack. A scarce line that full arcs alone serve uses one of them.
  for (let node = 0; node < root; node++) if (left[node] > 0) attachToRoot(node);
  for (let node = 0; node < root; node++) if (!placed[node] && tree.hasSlack[node]) attachToRoot(node);
  for (let k = 0; k < start.arcs.length; k++) {
    const arc = start.arcs[k];
    for (let end = 2 * arc; end <= 2 * arc + 1; end++)
      if (!placed[nodeAt(end)]) attach(nodeAt(end), nodeAt(end ^ 1), arc, carried[arc]);
  }
  // What remains are scarce lines of quantity 0. They stay leaves for ever, so they cannot cause cycling.
  for (let node = 0; node < root; node++) if (!placed[node]) attachToRoot(node);

  tree.complete();
  return tree;
}
