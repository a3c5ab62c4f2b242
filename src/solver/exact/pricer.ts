/**
 * Chooses the entering arc: the best of the next block that has one that saves.
 *
 * Most arcs on the shortlist are far from saving anything, so the blocks are drawn from the few that are near it,
 * and those are gathered afresh when they run dry or grow stale.
 */
import { NONE, type BasisTree } from "./basis-tree";
import type { Shortlist } from "./shortlist";

/** An arc is near if its reduced cost is below this share of the mean saving. */
const NEARNESS = 0.7;
/** Neighbours on the list belong to one line. Dealing them out gives each block a view of many lines. */
const HANDS = 16;
const SMALLEST_BLOCK = 8;

export class Pricer {
  /** The number of reduced costs computed so far. */
  effort = 0;
  private staleAt = 0;
  private changes = new Float64Array(0);
  private near = new Int32Array(0);
  private nearCount = 0;
  private place = 0;

  constructor(
    private readonly arcs: Shortlist,
    private readonly tree: BasisTree,
  ) {}

  /** An arc that saves more than `threshold` a unit, or NONE if the whole list has none. */
  next(threshold: number): number {
    const arc = this.effort < this.staleAt ? this.bestOfBlock(threshold) : NONE;
    if (arc !== NONE) return arc;
    if (this.near.length <= this.arcs.length) {
      this.near = new Int32Array(this.arcs.hub.length + 1);
      this.changes = new Float64Array(this.arcs.hub.length);
    }
    const meanSaving = this.priceAll(threshold);
    if (meanSaving === 0) return NONE;
    this.gatherBelow(NEARNESS * meanSaving);
    return this.bestOfBlock(threshold);
  }

  /** Returns the mean saving of the arcs that save. */
  private priceAll(threshold: number): number {
    const { hub, rim, cost, state, length } = this.arcs;
    const { hubPrice, parent, cost: treeCost } = this.tree;
    const { changes } = this;
    const bar = -threshold;
    let saving = 0;
    let count = 0;
    for (let arc = 0; arc < length; arc++) {
      const node = rim[arc];
      const change = state[arc] * (cost[arc] - hubPrice[hub[arc]] - treeCost[node] + hubPrice[parent[node]]);
      changes[arc] = change;
      if (change < bar) {
        saving -= change;
        count++;
      }
    }
    this.effort += length;
    this.staleAt = count && this.effort + length;
    return count && saving / count;
  }

  private gatherBelow(bar: number): void {
    const { state, length } = this.arcs;
    const { changes, near } = this;
    let count = 0;
    for (let hand = 0; hand < HANDS; hand++) {
      for (let arc = hand; arc < length; arc += HANDS) {
        // Written in any case and kept if near and not basic: a branch here would be mispredicted.
        near[count] = arc;
        count += +(changes[arc] < bar) & state[arc];
      }
    }
    this.nearCount = count;
    this.place = 0;
  }

  private bestOfBlock(threshold: number): number {
    const { hub, rim, cost, state } = this.arcs;
    const { hubPrice, parent, cost: treeCost } = this.tree;
    const { near, nearCount } = this;
    const blockSize = Math.max(SMALLEST_BLOCK, Math.sqrt(nearCount) | 0);
    let best = -threshold;
    let entering = NONE;
    let place = this.place;
    let seen = 0;
    while (entering === NONE && seen < nearCount) {
      if (place === nearCount) place = 0;
      const end = Math.min(nearCount, place + blockSize);
      for (seen += end - place; place < end; place++) {
        const arc = near[place];
        const node = rim[arc];
        const change =
          state[arc] * (cost[arc] - hubPrice[hub[arc]] - treeCost[node] + hubPrice[parent[node]]);
        if (change < best) {
          best = change;
          entering = arc;
        }
      }
    }
    this.place = place;
    this.effort += seen;
    return entering;
  }
}
