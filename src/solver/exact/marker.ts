/** The ZnZ idea as a pricing rule: mark the few lowest reduced costs of each row, and the lowest of each column. */
import { inBands, type Work } from "../work";
import { NONE } from "./basis-tree";
import { routeLimit, rowLength, type Network } from "./network";

export type MarkVisitor = (route: number, source: number, destination: number) => void;

export class Marker {
  private readonly rowValue: Float64Array;
  private readonly rowRoute: Int32Array;
  private readonly columnValue: Float64Array;
  private readonly columnRoute: Int32Array;
  private readonly columnSource: Int32Array;

  constructor(
    private readonly network: Network,
    /** Routes that are marked already. `visit` must add to it. */
    private readonly listed: Uint8Array,
    private readonly visit: MarkVisitor,
  ) {
    this.rowValue = new Float64Array(4096);
    this.rowRoute = new Int32Array(4096);
    this.columnValue = new Float64Array(network.destinations);
    this.columnRoute = new Int32Array(network.destinations);
    this.columnSource = new Int32Array(network.destinations);
  }

  /** Marks among the routes whose cost, less the prices of their two nodes, is below `ceiling`. */
  *mark(costs: Float64Array, prices: Float64Array, ceiling: number, perRow: number): Work<void> {
    const { sources, destinations } = this.network;
    const destinationPrices = prices.subarray(sources);
    this.columnValue.fill(ceiling);
    this.columnRoute.fill(NONE);
    yield* inBands(sources, rowLength(this.network), (from, to) => {
      for (let source = from; source < to; source++)
        this.markRow(source, costs, prices[source], destinationPrices, ceiling, perRow);
    });
    for (let destination = 0; destination < destinations; destination++) {
      const route = this.columnRoute[destination];
      if (route !== NONE && !this.listed[route])
        this.visit(route, this.columnSource[destination], destination);
    }
  }

  private markRow(
    source: number,
    costs: Float64Array,
    price: number,
    destinationPrices: Float64Array,
    ceiling: number,
    perRow: number,
  ): void {
    const { rowValue, rowRoute, columnValue, columnRoute, columnSource } = this;
    const { firstRoute, destinationOf } = this.network;
    const start = firstRoute[source];
    const end = firstRoute[source + 1];
    let kept = 0;
    let worstKept = ceiling;
    for (let route = start; route < end; route++) {
      const destination = destinationOf === null ? route - start : destinationOf[route];
      const value = costs[route] - destinationPrices[destination] - price;
      if (!(value < ceiling)) continue;
      if (value >= worstKept && value >= columnValue[destination]) continue;
      if (!this.isFree(route)) continue;
      if (value < columnValue[destination]) {
        columnValue[destination] = value;
        columnRoute[destination] = route;
        columnSource[destination] = source;
      }
      if (value < worstKept) {
        let place = kept < perRow ? kept++ : perRow - 1;
        for (; place > 0 && rowValue[place - 1] > value; place--) {
          rowValue[place] = rowValue[place - 1];
          rowRoute[place] = rowRoute[place - 1];
        }
        rowValue[place] = value;
        rowRoute[place] = route;
        if (kept === perRow) worstKept = rowValue[perRow - 1];
      }
    }
    for (let k = 0; k < kept; k++) {
      this.visit(
        rowRoute[k],
        source,
        destinationOf === null ? rowRoute[k] - start : destinationOf[rowRoute[k]],
      );
    }
  }

  private isFree(route: number): boolean {
    return this.network.capacity === Infinity || (!this.listed[route] && routeLimit(this.network, route) > 0);
  }
}
