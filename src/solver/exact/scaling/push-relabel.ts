/** One phase of cost scaling: moves the excesses to the deficits, and keeps every edge within epsilon of optimal. */
import { CELLS_BETWEEN_PAUSES, type Work } from "../../core/work";
import { globalUpdate } from "./global-update";
import type { ResidualGraph } from "./residual-graph";
import { costAlong, EPSILON, lesser, OUT_OF_REACH, termsOf, ticksIn } from "./ticks";

/** Between two global updates, as many edges are scanned as there are in this many graphs. */
const SCANS_PER_UPDATE = 3;
/** Taking up a node costs as much as scanning this many edges. */
const NODE_EFFORT = 4;
/** A phase ends after this many global updates, whatever excess is left. */
const MOST_UPDATES = 60;

export class PushRelabel {
  /** The active nodes, which have an excess, in a ring from `front` on. */
  private readonly queue: Int32Array;
  private front = 0;
  private active = 0;
  /** The edge at which each node's last scan stopped. */
  private readonly current: Int32Array;

  /** An excess that is more than `horizon` epsilons from any deficit is left where it is. */
  constructor(
    private readonly graph: ResidualGraph,
    private readonly horizon: number,
  ) {
    const { excess } = graph.pseudoflow;
    this.queue = new Int32Array(excess.length);
    this.current = graph.first.slice();
    for (let node = 0; node < excess.length; node++) if (excess[node] > 0) this.enqueue(node);
  }

  /** Ends early once the active nodes hold less than `leeway`. Returns the excess that has no way on. */
  *run(leeway: number): Work<number> {
    const between = SCANS_PER_UPDATE * 2 * this.graph.arcCount + this.queue.length;
    for (let updates = 0; this.active > 0 && updates < MOST_UPDATES; updates++) {
      for (let effort = 0; this.active > 0 && effort < between;) {
        effort += this.discharge(Math.min(between - effort, CELLS_BETWEEN_PAUSES));
        yield 0;
      }
      const moving = this.active > 0 ? yield* this.updateAll() : 0;
      if (moving < leeway) return this.totalExcess() - moving;
    }
    return this.totalExcess();
  }

  private totalExcess(): number {
    return this.graph.pseudoflow.excess.reduce((total, amount) => total + Math.max(0, amount), 0);
  }

  /** Pushes and relabels at the active nodes in turn, until about `budget` edges are scanned. Returns how many. */
  private discharge(budget: number): number {
    const { queue, current } = this;
    const { first, to, terms, room, reverse, rise } = this.graph;
    const { excess } = this.graph.pseudoflow;
    let scanned = 0;
    while (this.active > 0 && scanned < budget) {
      const node = queue[this.front];
      this.front = this.front + 1 === queue.length ? 0 : this.front + 1;
      this.active--;
      const begin = first[node];
      const end = first[node + 1];
      let edge = current[node];
      let left = excess[node];
      let own = rise[node];
      for (;;) {
        // Once round the edges: pushes where the reduced cost is negative, and finds the lowest price of the rest.
        let lowest = OUT_OF_REACH;
        let unseen = end - begin;
        for (; unseen > 0; unseen--, edge = edge + 1 === end ? begin : edge + 1) {
          const next = to[edge];
          const price = (costAlong(terms[edge]) + rise[next]) | 0;
          if (price < own) {
            const quantity = Math.min(left, room[edge]);
            const back = reverse[edge];
            const isFull = (room[edge] -= quantity) === 0;
            room[back] += quantity;
            terms[edge] = termsOf(ticksIn(terms[edge]), isFull, false);
            terms[back] = termsOf(-ticksIn(terms[edge]), false, isFull);
            if (excess[next] <= 0 && excess[next] + quantity > 0) this.enqueue(next);
            excess[next] += quantity;
            if ((left -= quantity) === 0) break;
          } else lowest = lesser(lowest, price);
        }
        scanned += end - begin - unseen + NODE_EFFORT;
        // Relabels, unless there is no way out.
        if (left === 0 || lowest === OUT_OF_REACH) break;
        own = lowest + EPSILON;
      }
      current[node] = edge;
      excess[node] = left;
      rise[node] = own;
    }
    return scanned;
  }

  /** Nodes that are too far from any deficit stop being active. Returns the excess of the others. */
  private *updateAll(): Work<number> {
    const { queue } = this;
    const isActive = new Uint8Array(queue.length);
    for (let k = 0; k < this.active; k++) isActive[queue[(this.front + k) % queue.length]] = 1;
    const reached = yield* globalUpdate(this.graph, this.horizon, isActive, this.active);
    this.active = 0;
    for (const node of reached) this.enqueue(node);
    return reached.reduce((total, node) => total + this.graph.pseudoflow.excess[node], 0);
  }

  private enqueue(node: number): void {
    this.queue[(this.front + this.active++) % this.queue.length] = node;
  }
}
