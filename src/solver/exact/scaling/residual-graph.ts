/** The arcs of a pseudoflow whose reduced cost is near 0, listed at both of their ends with the room that way. */
import { inBands, type Work } from "../../core/work";
import type { Pseudoflow } from "./pseudoflow";
import { EPSILON, inTicks, termsOf } from "./ticks";

/** Filling in an arc takes about as long as scanning this many cells. */
const ARC_EFFORT = 8;

export class ResidualGraph {
  /** The edges out of a node are `first[node]` up to `first[node + 1]`. */
  readonly first: Int32Array;
  readonly to: Int32Array;
  /** See `termsOf`. An edge costs its reduced cost at the start of the phase. */
  readonly terms: Int32Array;
  readonly room: Float64Array;
  /** The same arc, the other way. */
  readonly reverse: Int32Array;
  /** By node: how many ticks its potential has risen in this phase. */
  readonly rise: Int32Array;
  private epsilon = 0;

  /** The arcs in the graph, and the edge of each that runs against it, whose room is its flow. */
  arcCount = 0;
  private readonly arcs: Int32Array;
  private readonly backward: Int32Array;

  constructor(readonly pseudoflow: Pseudoflow) {
    const { length } = pseudoflow.flow;
    this.first = new Int32Array(pseudoflow.excess.length + 1);
    this.to = new Int32Array(2 * length);
    this.terms = new Int32Array(2 * length);
    this.room = new Float64Array(2 * length);
    this.reverse = new Int32Array(2 * length);
    this.rise = new Int32Array(pseudoflow.excess.length);
    this.arcs = new Int32Array(length);
    this.backward = new Int32Array(length);
  }

  /** Fills or empties each arc that is more than `epsilon` from optimal, and takes those within `reach` of 0. */
  *rebuild(epsilon: number, reach: number): Work<void> {
    const { first } = this;
    first.fill(0);
    this.rise.fill(0);
    this.epsilon = epsilon;
    this.arcCount = 0;
    // A relabel leaves an edge at exactly epsilon. With a tick to spare, rounding does not carry it over.
    const tolerance = epsilon + epsilon / EPSILON;
    yield* inBands(this.arcs.length, 1, (from, to) => this.choose(from, to, tolerance, reach));
    for (let node = 1; node < first.length; node++) first[node] += first[node - 1];
    yield* inBands(this.arcCount, ARC_EFFORT, (from, to) => this.link(from, to));
  }

  /** Writes the flows and potentials back to the pseudoflow. */
  save(): void {
    const { arcs, backward, room, arcCount } = this;
    const { flow, potential } = this.pseudoflow;
    for (let k = 0; k < arcCount; k++) flow[arcs[k]] = room[backward[k]];
    for (let node = 0; node < potential.length; node++)
      potential[node] += (this.epsilon * this.rise[node]) / EPSILON;
  }

  private choose(from: number, to: number, tolerance: number, reach: number): void {
    const { first, arcs } = this;
    const { tail, head, cost, limit, flow, excess, potential } = this.pseudoflow;
    for (let arc = from; arc < to; arc++) {
      const reducedCost = cost[arc] - potential[tail[arc]] + potential[head[arc]];
      const change =
        reducedCost < -tolerance ? limit[arc] - flow[arc] : reducedCost > tolerance ? -flow[arc] : 0;
      if (change !== 0) {
        flow[arc] += change;
        excess[tail[arc]] -= change;
        excess[head[arc]] += change;
      }
      if (change !== 0 || Math.abs(reducedCost) < reach) {
        arcs[this.arcCount++] = arc;
        first[tail[arc]]++;
        first[head[arc]]++;
      }
    }
  }

  private link(from: number, to: number): void {
    const { first, arcs, backward, room, reverse } = this;
    const { tail, head, cost, limit, flow, potential } = this.pseudoflow;
    for (let k = from; k < to; k++) {
      const arc = arcs[k];
      const along = --first[tail[arc]];
      const against = (backward[k] = --first[head[arc]]);
      this.to[along] = head[arc];
      this.to[against] = tail[arc];
      const ticks = inTicks(cost[arc] - potential[tail[arc]] + potential[head[arc]], this.epsilon);
      this.terms[along] = termsOf(ticks, flow[arc] === limit[arc], flow[arc] === 0);
      this.terms[against] = termsOf(-ticks, flow[arc] === 0, flow[arc] === limit[arc]);
      room[along] = limit[arc] - flow[arc];
      room[against] = flow[arc];
      reverse[along] = against;
      reverse[against] = along;
    }
  }
}
