/** Finds the optimal basis: solve on the shortlist, mark again with the new prices, until no route is negative. */
import { inBands, type Work } from "../work";
import { NONE } from "./basis-tree";
import { gridFor, onGrid } from "./cost-grid";
import { ExactPrices } from "./exact-prices";
import { firstBasis, type Start } from "./first-basis";
import { Marker } from "./marker";
import { longestPath, rootOf, rowLength, type Flow, type Network } from "./network";
import { quickStart } from "./quick-start";
import { EMPTY, FULL, NO_ROUTE, Shortlist } from "./shortlist";
import { Simplex, TUNE } from "./simplex";

/** Smaller savings, in steps of the grid, may come from rounding costs to it. They are left to `refine`. */
const LEAST_SAVING = 16;
/** In `refine`, routes this many times dearer than the largest saving are set aside, to keep the grid fine. */
const REFINED_RANGE = 2 ** 16;
export const STATS = { rounds: 0, pivots: 0, arcs: 0, scan: 0, simplex: 0, start: 0 };

export class Search {
  private readonly arcs: Shortlist;
  private readonly marker: Marker;
  private readonly prices: Float64Array;
  private simplex!: Simplex;
  /** The costs being minimised: the network's own, or reduced costs after `refine`. */
  private costs: Float64Array;
  private grid: number;
  private readonly artificialCost: number;

  constructor(private readonly network: Network) {
    const nodes = rootOf(network) + 1;
    this.arcs = new Shortlist(network, 8 * nodes);
    this.marker = new Marker(network, this.arcs.listed, (route, source, destination) =>
      this.list(route, source, destination),
    );
    this.prices = new Float64Array(nodes);
    this.costs = network.costs;
    // Dearer than any path of real routes, so that it is used only where there is no plan.
    const dearestPath = longestPath(network) * (network.largestCost || 1);
    this.grid = gridFor(4 * dearestPath);
    this.artificialCost = onGrid(dearestPath, this.grid);
  }

  /** Starts from the given plan, which must be basic, or else from a quick one. Returns the start. */
  *begin(given?: readonly Flow[]): Work<Flow[]> {
    const { network, arcs } = this;
    let start: Start;
    const t0 = performance.now();
    if (given) {
      start = {
        arcs: given.map(({ route, source, destination }) => this.list(route, source, destination)),
        quantities: given.map(({ quantity }) => quantity),
      };
    } else {
      yield* this.marker.mark(this.costs, this.prices, Infinity, TUNE.K0);
      start = yield* quickStart(network, arcs, (route, source, destination) =>
        this.list(route, source, destination),
      );
    }
    this.simplex = new Simplex(arcs, firstBasis(network, arcs, start, this.artificialCost));
    STATS.start += performance.now() - t0;
    return start.arcs.map((arc, k) => this.flowOn(arc, start.quantities[k]));
  }

  /** Goes on until no route saves more than a few steps of the grid. Returns the number of pivots. */
  *improve(): Work<number> {
    const { arcs, simplex, prices } = this;
    const before = simplex.pivots;
    const threshold = LEAST_SAVING * this.grid;
    for (let round = 0; ; round++) {
      const share = round / (round + 4);
      const t0 = performance.now();
      while (!simplex.improve(threshold)) yield share;
      const t1 = performance.now();
      for (let node = 0; node < prices.length; node++) prices[node] = simplex.tree.price(node);
      const listed = arcs.length;
      const marking = this.marker.mark(this.costs, prices, -2 * threshold, TUNE.K);
      while (!marking.next().done) yield share;
      STATS.simplex += t1 - t0;
      STATS.scan += performance.now() - t1;
      STATS.rounds++;
      STATS.pivots = simplex.pivots;
      STATS.arcs = arcs.length;
      if (arcs.length === listed) return simplex.pivots - before;
    }
  }

  /**
   * Makes the reduced costs the new costs. That changes every plan's total by the same amount, and lets the grid
   * fit the savings that are left: cents that a big M had pushed off it, for one.
   */
  *refine(prices: ExactPrices, largestSaving: number): Work<void> {
    const { network, arcs } = this;
    const { sources, firstRoute, destinationOf } = network;
    const range = largestSaving * REFINED_RANGE;
    const refined = (cost: number, first: number, second: number): number => {
      const reducedCost = cost === Infinity ? cost : prices.reducedCost(cost, first, second);
      return Math.abs(reducedCost) > range ? reducedCost * Infinity : reducedCost;
    };
    if (this.costs === network.costs) this.costs = new Float64Array(network.costs.length);
    this.grid = gridFor(4 * longestPath(network) * range);
    yield* inBands(sources, rowLength(network), (from, to) => {
      for (let source = from; source < to; source++) {
        for (let route = firstRoute[source]; route < firstRoute[source + 1]; route++) {
          const destination = destinationOf ? destinationOf[route] : route - firstRoute[source];
          this.costs[route] = refined(network.costs[route], source, sources + destination);
        }
      }
    });
    for (let arc = 0; arc < arcs.length; arc++) {
      arcs.cost[arc] = onGrid(refined(this.trueCost(arc), arcs.hub[arc], arcs.rim[arc]), this.grid);
    }
    this.simplex.tree.cost.fill(0);
    this.simplex.tree.hubPrice.fill(0);
  }

  /** The routes in use. */
  flows(): Flow[] {
    const { arcs, tree } = this.simplex;
    const flows: Flow[] = [];
    for (let node = 0; node < tree.root; node++) {
      const arc = tree.arc[node];
      if (arc !== NONE && arcs.route[arc] !== NO_ROUTE && tree.flow[node] > 0)
        flows.push(this.flowOn(arc, tree.flow[node]));
    }
    for (let arc = 0; arc < arcs.length; arc++) {
      if (arcs.state[arc] === FULL) flows.push(this.flowOn(arc, arcs.limit(arc)));
    }
    void EMPTY;
    return flows;
  }

  /** The basis: each node's parent, and the route between them (NO_ROUTE where the parent is the root). */
  basis(): { parent: Int32Array; route: Int32Array } {
    const { arcs, tree } = this.simplex;
    return { parent: tree.parent, route: tree.arc.map((arc) => (arc === NONE ? NO_ROUTE : arcs.route[arc])) };
  }

  exactPrices(): ExactPrices {
    const { tree } = this.simplex;
    const costs = tree.cost.map((_, node) => (tree.arc[node] === NONE ? 0 : this.trueCost(tree.arc[node])));
    return new ExactPrices(tree.topDown(), tree.parent, costs, longestPath(this.network));
  }

  private list(route: number, source: number, destination: number): number {
    return this.arcs.add(
      route,
      source,
      this.network.sources + destination,
      onGrid(this.costs[route], this.grid),
    );
  }

  private trueCost(arc: number): number {
    const route = this.arcs.route[arc];
    return route === NO_ROUTE ? 0 : this.network.costs[route];
  }

  private flowOn(arc: number, quantity: number): Flow {
    const { arcs } = this;
    return {
      route: arcs.route[arc],
      source: arcs.sourceNode(arc),
      destination: arcs.destinationNode(arc) - this.network.sources,
      quantity,
    };
  }
}
