/** The ZnZ idea as a pricing rule: the few routes of each row, or column, with the lowest reduced costs become candidates. */
import { inBands, type Work } from "../core/work";
import { destinationAt, isLarge, rowLength, type Network } from "../model/network";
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
  private perLine = 0;
  private crowding = 0;
  // The lowest of each line so far, in order: `perLine` places a line, of which `kept` are taken.
  private kept = new Int32Array(0);
  private values = new Float64Array(0);
  private routes = new Int32Array(0);
  private partners = new Int32Array(0);

  constructor(
    private readonly network: Network,
    private readonly candidates: CandidateList,
    private readonly visit: (route: number, source: number, destination: number) => void,
  ) {}

  *mark({ costs, potentials, ceiling, perLine, byColumn, crowding, rowsDiffer }: Marking): Work<void> {
    const { network } = this;
    this.makeRoom(byColumn ? network.destinations : network.sources, perLine);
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
    this.visitKept(byColumn);
  }

  private makeRoom(lines: number, perLine: number): void {
    this.perLine = perLine;
    this.kept = new Int32Array(lines);
    if (this.values.length >= lines * perLine) return;
    this.values = new Float64Array(lines * perLine);
    this.routes = new Int32Array(lines * perLine);
    this.partners = new Int32Array(lines * perLine);
  }

  /** Tries a threshold a little above the last row's marks, which saves most of the sorting. False if too few are below. */
  private markLikeLastRow(source: number, costs: Float64Array, thresholds: Float64Array): boolean {
    const { values, kept, perLine } = this;
    if (source === 0 || kept[source - 1] < perLine) return false;
    const highest = values[source * perLine - 1];
    this.markRow(source, costs, highest + 0.75 * (highest - values[(source - 1) * perLine]), thresholds);
    if (kept[source] < perLine) kept[source] = 0;
    return kept[source] > 0;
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
        this.keep(source, costs[route] - thresholds[destination], route, destination),
      );
    }
  }

  private chargeColumns(source: number, potential: number, thresholds: Float64Array): void {
    const { values, partners, perLine, crowding } = this;
    if (this.kept[source] < perLine) return;
    for (let place = source * perLine; place < (source + 1) * perLine; place++)
      thresholds[partners[place]] -= crowding * (potential - values[place]);
  }

  private offerToColumns(
    source: number,
    costs: Float64Array,
    potentials: Float64Array,
    thresholds: Float64Array,
  ): void {
    const { network, kept, perLine, crowding } = this;
    let potential = potentials[source];
    const end = network.firstRoute[source + 1];
    for (let route = network.firstRoute[source]; ; route++) {
      route = nextBelow(network, costs, source, route, end, potential, thresholds);
      if (route === end) return;
      if (!this.candidates.admits(route)) continue;
      const column = destinationAt(network, source, route);
      thresholds[column] = Math.min(
        thresholds[column],
        this.keep(column, costs[route] - potential, route, source),
      );
      if (crowding > 0 && kept[column] === perLine)
        potential -= crowding * (potential + potentials[network.sources + column] - costs[route]);
    }
  }

  /** Sorts a route into its line's lowest. Returns the value that the next one must beat. */
  private keep(line: number, value: number, route: number, partner: number): number {
    const { values, routes, partners, kept, perLine } = this;
    const first = line * perLine;
    let place = first + (kept[line] < perLine ? kept[line]++ : perLine - 1);
    for (; place > first && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      routes[place] = routes[place - 1];
      partners[place] = partners[place - 1];
    }
    values[place] = value;
    routes[place] = route;
    partners[place] = partner;
    return kept[line] === perLine ? values[first + perLine - 1] : Infinity;
  }

  private visitKept(byColumn: boolean): void {
    const { routes, partners, kept, perLine } = this;
    for (let line = 0; line < kept.length; line++) {
      for (let place = line * perLine; place < line * perLine + kept[line]; place++) {
        if (byColumn) this.visit(routes[place], partners[place], line);
        else this.visit(routes[place], line, partners[place]);
      }
    }
  }
}
