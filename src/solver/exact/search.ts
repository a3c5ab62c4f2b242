/**
 * Finds the optimal basis by column generation: it solves on a candidate list, adds ("marks") the routes whose reduced
 * cost is lowest under the new potentials, and repeats until none is negative.
 */
import { asPart, inBands, type Work } from "../core/work";
import { NONE } from "./basis-tree";
import { gridFor, onGrid } from "./cost-grid";
import { ExactPotentials } from "./exact-potentials";
import { firstBasis, type Start } from "./first-basis";
import { Marker } from "./marker";
import { Flows } from "../model/flows";
import { destinationAt, longestPath, rootOf, rowLength, type Network } from "../model/network";
import { PENALTY_THRESHOLD, scheduleFor, type Marks, type Schedule } from "./schedule";
import { FULL, NO_ROUTE, CandidateList } from "./candidate-list";
import { Simplex } from "./simplex";

/** Smaller savings, in steps of the grid, may come from rounding costs to it. They are left to `refine`. */
const LEAST_SAVING = 16;
/** In `refine`, routes this many times dearer than the largest saving are set aside, to keep the grid fine. */
const REFINED_RANGE = 2 ** 16;

/** Each node's parent, and the route between them: NO_ROUTE where the parent is the root. */
export interface SpanningTree {
  parent: Int32Array;
  route: Int32Array;
}

export class Search {
  readonly schedule: Schedule;
  readonly arcs: CandidateList;
  private readonly marker: Marker;
  private readonly potentials: Float64Array;
  private simplex!: Simplex;
  /** The costs being minimised: the network's own, or reduced costs after `refine`. */
  private costs: Float64Array;
  private grid = 0;
  /** More than any path of routes can cost. */
  private dearestPath = 0;

  constructor(readonly network: Network) {
    this.schedule = scheduleFor(network);
    this.arcs = new CandidateList(network, this.schedule.room);
    this.marker = new Marker(network, this.arcs, this.list);
    this.potentials = new Float64Array(rootOf(network) + 1);
    this.costs = network.costs;
    this.fitGrid(network.largestCost || 1);
  }

  /** Arcs priced and nodes visited so far. */
  get effort(): number {
    return this.simplex?.effort ?? 0;
  }

  /** Puts the lowest few routes of each line under some potentials on the candidate list. */
  mark(potentials: Float64Array, marks: Marks): Work<void> {
    return this.marker.mark({ costs: this.costs, potentials, ceiling: Infinity, ...marks });
  }

  /** Makes the first basis from arcs of the candidate list. */
  beginWith(start: Start): void {
    this.simplex = new Simplex(this.arcs, firstBasis(this.network, this.arcs, start));
    this.simplex.tree.setPenalty(this.dearestPath);
  }

  /** Pivots with each unit that is unserved costing `lowest` plus each of the margins in turn: see `Schedule`. */
  *raisePenalty(lowest: number, margins: number[]): Work<void> {
    const { simplex, dearestPath, grid } = this;
    for (const [stage, margin] of margins.entries()) {
      if (!simplex.tree.setPenalty(onGrid(Math.min(lowest + margin, dearestPath), grid))) break;
      while (!simplex.improve(PENALTY_THRESHOLD * margin, dearestPath)) yield stage / margins.length;
    }
    simplex.tree.setPenalty(dearestPath);
  }

  /** Goes on until no route saves more than a few steps of the grid. Returns the number of pivots. */
  *improve(): Work<number> {
    const { schedule, arcs, simplex, costs, potentials } = this;
    const before = simplex.pivots;
    const threshold = LEAST_SAVING * this.grid;
    for (let round = 1; ; round++) {
      const share = round / (round + 4);
      while (!simplex.improve(threshold, this.dearestPath)) yield share;
      simplex.tree.copyPotentials(potentials);
      const listed = arcs.length;
      const marking = { costs, potentials, ceiling: -2 * threshold, ...schedule.marking(round) };
      yield* asPart(this.marker.mark(marking), share, share);
      if (arcs.length === listed) return simplex.pivots - before;
      yield share;
    }
  }

  /**
   * Makes the reduced costs the new costs. That changes every plan's total by the same amount, and lets the grid
   * fit the savings that are left: beside a big M, for one, the first grid is too coarse to tell cents apart.
   */
  *refine(potentials: ExactPotentials, largestSaving: number): Work<void> {
    const { network, arcs } = this;
    const { sources, firstRoute } = network;
    const range = largestSaving * REFINED_RANGE;
    const refined = (cost: number, first: number, second: number): number => {
      const reducedCost = cost === Infinity ? cost : potentials.reducedCost(cost, first, second);
      return Math.abs(reducedCost) > range ? reducedCost * Infinity : reducedCost;
    };
    if (this.costs === network.costs) this.costs = new Float64Array(network.costs.length);
    this.fitGrid(range);
    yield* inBands(sources, 5 * rowLength(network), (from, to) => {
      for (let source = from; source < to; source++) {
        for (let route = firstRoute[source]; route < firstRoute[source + 1]; route++) {
          this.costs[route] = refined(
            network.costs[route],
            source,
            sources + destinationAt(network, source, route),
          );
        }
      }
    });
    for (let arc = 0; arc < arcs.length; arc++) {
      arcs.cost[arc] = onGrid(refined(this.trueCost(arc), arcs.hub[arc], arcs.rim[arc]), this.grid);
    }
    this.simplex.tree.cost.fill(0);
    this.simplex.tree.setPenalty(0);
  }

  /** The routes in use. */
  flows(): Flows {
    const { arcs, tree } = this.simplex;
    let full = 0;
    for (let arc = 0; arc < arcs.length; arc++) if (arcs.state[arc] === FULL) full++;
    const flows = new Flows(tree.root + full);
    for (let node = 0; node < tree.root; node++) {
      if (tree.parent[node] !== tree.root && tree.flow[node] > 0)
        arcs.addFlow(flows, tree.arc[node], tree.flow[node]);
    }
    for (let arc = 0; arc < arcs.length; arc++)
      if (arcs.state[arc] === FULL) arcs.addFlow(flows, arc, arcs.limit(arc));
    return flows;
  }

  basis(): SpanningTree {
    const { arcs, tree } = this.simplex;
    return { parent: tree.parent, route: tree.arc.map((arc) => (arc === NONE ? NO_ROUTE : arcs.route[arc])) };
  }

  exactPotentials(): ExactPotentials {
    const { tree } = this.simplex;
    const costs = new Float64Array(tree.root + 1);
    for (let node = 0; node < tree.root; node++)
      if (tree.arc[node] !== NONE) costs[node] = this.trueCost(tree.arc[node]);
    return new ExactPotentials(tree.topDown(), tree.parent, costs, longestPath(this.network));
  }

  /** Potentials reach three times the dearest path: a penalty, a path, and their drift. A reduced cost has two. */
  private fitGrid(largestCost: number): void {
    const dearestPath = longestPath(this.network) * largestCost;
    this.grid = gridFor(4 * dearestPath);
    this.dearestPath = onGrid(dearestPath, this.grid);
  }

  /** Puts a route on the candidate list, and returns its arc. */
  readonly list = (route: number, source: number, destination: number): number =>
    this.arcs.add(route, source, this.network.sources + destination, onGrid(this.costs[route], this.grid));

  private trueCost(arc: number): number {
    const route = this.arcs.route[arc];
    return route === NO_ROUTE ? 0 : this.network.costs[route];
  }
}
