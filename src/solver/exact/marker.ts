/** The ZnZ idea as a pricing rule: the few routes of each row, or column, with the lowest reduced costs become candidates. */
import { inBands, type Work } from "../core/work";
import { destinationAt, isLarge, rowLength, type Network } from "../model/network";
import { LowestRoutes } from "./lowest-routes";
import { likelyThreshold, nextBelow } from "./scan";
import type { CandidateList } from "./candidate-list";

export interface Marking {
  costs: Float64Array;
  /** By node. */
  potentials: Float64Array;
  /** Only routes whose reduced cost is below this are marked. */
  ceiling: number;
  perLine: number;
  byColumn: boolean;
  /**
   * Lines tend to want the same few partners, which cannot serve them all. So when a line has a full set of marks,
   * its partners look dearer to the other lines, by this share of the saving. It needs a finite ceiling.
   * A pass that marks nothing charges nothing, so it still shows that no route saves.
   */
  crowding: number;
  /** Without a ceiling, a row guesses one: from the last row's marks, or, where rows differ, from a sample of its own. */
  rowsDiffer?: boolean;
}

export class Marker {
  private crowding = 0;
  private readonly lowest = new LowestRoutes();

  constructor(
    private readonly network: Network,
    private readonly candidates: CandidateList,
    private readonly visit: (route: number, source: number, destination: number) => void,
  ) {}

  *mark({ costs, potentials, ceiling, perLine, byColumn, crowding, rowsDiffer }: Marking): Work<void> {
    const { network } = this;
    const lines = byColumn ? network.destinations : network.sources;
    this.lowest.reset(lines, perLine, ceiling < Infinity ? 0 : lines);
    this.crowding = crowding;
    const thresholds = potentials.slice(network.sources, -1);
    if (byColumn) for (let column = 0; column < thresholds.length; column++) thresholds[column] += ceiling;
    yield* inBands(network.sources, rowLength(network), (from, to) => {
      for (let source = from; source < to; source++) {
        if (byColumn) this.offerToColumns(source, costs, potentials, thresholds);
        else if (ceiling < Infinity) {
          this.markRow(source, costs, potentials[source] + ceiling, thresholds);
          this.chargeColumns(source, potentials[source], thresholds);
        } else if (rowsDiffer) {
          this.markRow(source, costs, likelyThreshold(network, source, perLine, thresholds), thresholds);
        } else if (!this.markLikeLastRow(source, costs, thresholds))
          this.markRow(source, costs, Infinity, thresholds);
      }
    });
    this.visitLowest(lines, byColumn);
  }

  /** Tries a threshold a little above the last row's marks, which saves most of the sorting. False if too few are below. */
  private markLikeLastRow(source: number, costs: Float64Array, thresholds: Float64Array): boolean {
    const { lowest } = this;
    if (source === 0 || !lowest.isFull(source - 1)) return false;
    const [least, highest] = [
      lowest.values[lowest.start(source - 1)],
      lowest.values[lowest.end(source - 1) - 1],
    ];
    const { firstRoute } = this.network;
    const threshold = highest + 0.75 * (highest - least);
    this.markStretch(source, firstRoute[source], firstRoute[source + 1], costs, threshold, thresholds);
    if (!lowest.isFull(source)) lowest.forget(source);
    return lowest.isFull(source);
  }

  /**
   * Rows with tied costs would all mark the same first columns, which cannot serve them all. So in a large network
   * each row begins its scan a little further on than the last, and wraps round.
   */
  private markRow(source: number, costs: Float64Array, threshold: number, thresholds: Float64Array): void {
    const { firstRoute, sources } = this.network;
    const first = firstRoute[source];
    const end = firstRoute[source + 1];
    const middle = isLarge(this.network) ? first + Math.floor(((end - first) * source) / sources) : first;
    threshold = this.markStretch(source, middle, end, costs, threshold, thresholds);
    this.markStretch(source, first, middle, costs, threshold, thresholds);
  }

  /** Returns the threshold as the marks have lowered it. */
  private markStretch(
    source: number,
    first: number,
    end: number,
    costs: Float64Array,
    threshold: number,
    thresholds: Float64Array,
  ): number {
    const { network } = this;
    for (let route = first; ; route++) {
      route = nextBelow(network, costs, source, route, end, threshold, thresholds);
      if (route === end) return threshold;
      if (!this.candidates.admits(route)) continue;
      const destination = destinationAt(network, source, route);
      threshold = Math.min(
        threshold,
        this.lowest.offer(source, costs[route] - thresholds[destination], route, destination),
      );
    }
  }

  private chargeColumns(source: number, potential: number, thresholds: Float64Array): void {
    const { lowest, crowding } = this;
    if (!lowest.isFull(source)) return;
    for (let place = lowest.start(source); place < lowest.end(source); place++)
      thresholds[lowest.partners[place]] -= crowding * (potential - lowest.values[place]);
  }

  private offerToColumns(
    source: number,
    costs: Float64Array,
    potentials: Float64Array,
    thresholds: Float64Array,
  ): void {
    const { network, lowest, crowding } = this;
    let potential = potentials[source];
    const end = network.firstRoute[source + 1];
    for (let route = network.firstRoute[source]; ; route++) {
      route = nextBelow(network, costs, source, route, end, potential, thresholds);
      if (route === end) return;
      if (!this.candidates.admits(route)) continue;
      const column = destinationAt(network, source, route);
      thresholds[column] = Math.min(
        thresholds[column],
        lowest.offer(column, costs[route] - potential, route, source),
      );
      if (crowding > 0 && lowest.isFull(column))
        potential -= crowding * (potential + potentials[network.sources + column] - costs[route]);
    }
  }

  private visitLowest(lines: number, byColumn: boolean): void {
    const { lowest } = this;
    const { routes, partners } = lowest;
    for (let line = 0; line < lines; line++) {
      for (let place = lowest.start(line); place < lowest.end(line); place++) {
        if (byColumn) this.visit(routes[place], partners[place], line);
        else this.visit(routes[place], line, partners[place]);
      }
    }
  }
}
