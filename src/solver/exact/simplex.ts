/**
 * The network simplex on the shortlist.
 *
 * Flows are whole units and costs lie on a binary grid, so its arithmetic is exact. The basis stays strongly
 * feasible (every node can send something to the root), so it cannot cycle.
 */
import { NONE, type BasisTree } from "./basis-tree";
import { BASIC, EMPTY, FULL, type Shortlist } from "./shortlist";

/** Arcs priced and nodes visited between two pauses: a few milliseconds. */
const EFFORT_BETWEEN_PAUSES = 1_000_000;
export const TUNE = { block: 0.5, K: 4, K0: 6, keep: 0, C: 1 };

export class Simplex {
  pivots = 0;
  private effort = 0;
  private nextArc = 0;

  // The pivot under way. Flow goes down from the join to `first`, over the entering arc, and up from `second`.
  private entering = NONE;
  private first = NONE;
  private second = NONE;
  private join = NONE;
  private quantity = 0;
  /** The node whose arc leaves, or NONE if the entering arc only goes from one of its bounds to the other. */
  private leaving = NONE;
  private leavesAboveFirst = false;

  constructor(
    readonly arcs: Shortlist,
    readonly tree: BasisTree,
  ) {}

  /** Pivots for a while. Returns true once no arc on the list saves more than `threshold` a unit. */
  improve(threshold: number): boolean {
    const blockSize = Math.max(32, Math.ceil(TUNE.block * Math.sqrt(this.arcs.length)));
    for (this.effort = 0; this.effort < EFFORT_BETWEEN_PAUSES; this.pivots++) {
      if (!this.findEnteringArc(threshold, blockSize)) return true;
      this.findJoin();
      this.findLeavingArc();
      this.changeFlow();
      this.updateTreeAndPrices();
    }
    return false;
  }

  reducedCost(arc: number): number {
    return this.arcs.cost[arc] - this.tree.hubPrice[this.arcs.hub[arc]] - this.tree.price(this.arcs.rim[arc]);
  }

  /** Takes the best arc of the next block that has one that saves. */
  private findEnteringArc(threshold: number, blockSize: number): boolean {
    const { hub, rim, cost, state, length } = this.arcs;
    const { hubPrice, parent, cost: treeCost } = this.tree;
    let best = -threshold;
    let entering = NONE;
    let arc = this.nextArc;
    let seen = 0;
    while (entering === NONE && seen < length) {
      if (arc >= length) arc = 0;
      const end = Math.min(length, arc + blockSize);
      for (seen += end - arc; arc < end; arc++) {
        const node = rim[arc];
        const change =
          state[arc] * (cost[arc] - hubPrice[hub[arc]] - treeCost[node] + hubPrice[parent[node]]);
        if (change < best) {
          best = change;
          entering = arc;
        }
      }
    }
    this.nextArc = arc;
    this.entering = entering;
    this.effort += seen;
    return entering !== NONE;
  }

  private findJoin(): void {
    const { arcs, tree, entering } = this;
    const hubIsFirst = (tree.isAmple[arcs.hub[entering]] === 1) === (arcs.state[entering] === EMPTY);
    this.first = hubIsFirst ? arcs.hub[entering] : arcs.rim[entering];
    this.second = hubIsFirst ? arcs.rim[entering] : arcs.hub[entering];
    this.join = tree.join(this.first, this.second);
  }

  /** Of the arcs that block the loop, takes the last one from the join on: that keeps the basis strongly feasible. */
  private findLeavingArc(): void {
    const { parent, flow, limit, isAmple } = this.tree;
    const { join } = this;
    let quantity = this.arcs.limit(this.entering);
    let leaving = NONE;
    for (let node = this.first; node !== join; node = parent[node]) {
      const room = isAmple[node] ? flow[node] : limit[node] - flow[node];
      if (room < quantity) {
        quantity = room;
        leaving = node;
      }
    }
    const leavingAboveFirst = leaving;
    // Nothing above `second` can block a step of 0, since each node there can send something to the root.
    for (let node = this.second; node !== join; node = parent[node]) {
      const room = isAmple[node] ? limit[node] - flow[node] : flow[node];
      if (room <= quantity) {
        quantity = room;
        leaving = node;
      }
      if (quantity === 0) break;
    }
    this.quantity = quantity;
    this.leaving = leaving;
    this.leavesAboveFirst = leaving === leavingAboveFirst;
  }

  private changeFlow(): void {
    const { parent, flow, isAmple } = this.tree;
    const { join, quantity } = this;
    if (quantity === 0) return;
    for (let node = this.first; node !== join; node = parent[node])
      flow[node] += isAmple[node] ? -quantity : quantity;
    for (let node = this.second; node !== join; node = parent[node])
      flow[node] += isAmple[node] ? quantity : -quantity;
  }

  private updateTreeAndPrices(): void {
    const { arcs, tree, entering, leaving } = this;
    if (leaving === NONE) {
      arcs.state[entering] = -arcs.state[entering];
      return;
    }
    const reducedCost = this.reducedCost(entering);
    const limit = arcs.limit(entering);
    const flow = arcs.state[entering] === EMPTY ? this.quantity : limit - this.quantity;
    if (tree.arc[leaving] !== NONE) arcs.state[tree.arc[leaving]] = tree.flow[leaving] === 0 ? EMPTY : FULL;
    arcs.state[entering] = BASIC;

    const bottom = this.leavesAboveFirst ? this.first : this.second;
    const newParent = this.leavesAboveFirst ? this.second : this.first;
    tree.rehang(leaving, bottom, newParent, this.join, entering, arcs.cost[entering], flow, limit);
    this.effort += tree.shiftPrices(bottom, tree.isHub[bottom] ? reducedCost : -reducedCost);
  }
}
