/** A greedy start: ships on the marked routes, cheapest first, and then what each line has left on its cheapest others. */
import { CELLS_BETWEEN_PAUSES, type Work } from "../core/work";
import { NONE } from "./basis-tree";
import { firstOf, type Start } from "./first-basis";
import { hasDepots, nodeAmounts, type Network } from "../model/network";
import type { CandidateList } from "./candidate-list";
import { roughOrder } from "./ranks";

export class QuickStart {
  private count = 0;
  private readonly arcs: Int32Array;
  private readonly quantities: Float64Array;
  /** The arcs that are full though both of their ends have something left. */
  private readonly filled = new Set<number>();
  /** By node. */
  readonly left: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly candidates: CandidateList,
  ) {
    this.left = nodeAmounts(network);
    // Each shipment uses up a line or fills a route.
    const room = network.capacity === Infinity ? this.left.length : network.costs.length;
    this.arcs = new Int32Array(room);
    this.quantities = new Float64Array(room);
  }

  get shipments(): Start {
    return firstOf({ arcs: this.arcs, quantities: this.quantities }, this.count);
  }

  /** In the order of `ranks`, which are by arc. */
  shipOnMarks(ranks: Float64Array): void {
    const order = roughOrder(ranks);
    if (hasDepots(this.network)) this.serveDemand(order);
    for (let k = 0; k < order.length; k++) this.ship(order[k]);
  }

  /** Real demand goes before the depots, or the free route within each would take all that it can send. */
  serveDemand(order: Int32Array): void {
    const { placeOf, demandNode } = this.network.origin.places!;
    for (let k = 0; k < order.length; k++) {
      const node = this.candidates.destinationNode(order[k]);
      if (demandNode[placeOf[node]] === node) this.ship(order[k]);
    }
  }

  /**
   * For full tables. It stops short where closed routes or capacities leave no way on.
   * `list` puts a route on the candidate list and returns its arc.
   */
  *shipTheRest(
    list: (route: number, source: number, destination: number) => number,
    potentials: Float64Array,
  ): Work<void> {
    const { left, network } = this;
    const { sources, destinations, surplus } = network;
    // The scarce side chooses, since it is served in full; with equal totals, the side with the shorter lines.
    const bySource = surplus === 0 ? sources >= destinations : surplus < 0;
    const [lineNode, partnerNode] = bySource ? [0, sources] : [sources, 0];
    const [lineStep, partnerStep] = bySource ? [destinations, 1] : [1, destinations];
    const partners = this.remaining(partnerNode, bySource ? destinations : sources);
    const offsets = potentials.subarray(partnerNode);
    let scanned = 0;
    for (const line of this.remaining(lineNode, bySource ? sources : destinations)) {
      while (left[lineNode + line] > 0) {
        const place = this.cheapestAmong(partners, line * lineStep, partnerStep, offsets);
        if (place === NONE) break;
        const partner = partners[place];
        const route = line * lineStep + partner * partnerStep;
        this.ship(bySource ? list(route, line, partner) : list(route, partner, line));
        if (left[partnerNode + partner] === 0) {
          partners[place] = partners[partners.length - 1];
          partners.pop();
        }
        if ((scanned += partners.length) > CELLS_BETWEEN_PAUSES) {
          scanned = 0;
          yield 1;
        }
      }
    }
  }

  private ship(arc: number): void {
    const { left, candidates } = this;
    const available = Math.min(left[candidates.hub[arc]], left[candidates.rim[arc]]);
    if (available === 0 || this.filled.has(arc)) return;
    const quantity = Math.min(available, candidates.limit(arc));
    if (quantity < available) this.filled.add(arc);
    left[candidates.hub[arc]] -= quantity;
    left[candidates.rim[arc]] -= quantity;
    this.arcs[this.count] = arc;
    this.quantities[this.count++] = quantity;
  }

  private remaining(firstNode: number, count: number): number[] {
    const lines = [];
    for (let line = 0; line < count; line++) if (this.left[firstNode + line] > 0) lines.push(line);
    return lines;
  }

  /** The place in `partners` of a line's cheapest route that has not been tried, less the partners' `offsets`. */
  private cheapestAmong(partners: number[], firstRoute: number, step: number, offsets: Float64Array): number {
    const { candidates } = this;
    const { costs } = this.network;
    let least = Infinity;
    let best = NONE;
    for (let place = 0; place < partners.length; place++) {
      const route = firstRoute + partners[place] * step;
      const cost = costs[route] - offsets[partners[place]];
      if (cost < least && candidates.admits(route)) {
        least = cost;
        best = place;
      }
    }
    return best;
  }
}
