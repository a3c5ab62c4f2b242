/** The arcs that the simplex works on: the marked routes, and a slack arc to the root from each line of the surplus side. */
import { copied } from "../core/numbers";
import type { Flows } from "../model/flows";
import { routeLimit, type Network } from "../model/network";

export const EMPTY = 1;
export const BASIC = 0;
export const FULL = -1;

/** Stands in for the route of an arc that joins a line to the root. */
export const NO_ROUTE = -1;

export class CandidateList {
  length = 0;
  /** The hub and the rim node of each arc: see `BasisTree`. Either may be the root. */
  hub: Int32Array;
  rim: Int32Array;
  route: Int32Array;
  cost: Float64Array;
  /** EMPTY, BASIC or FULL: the sign by which an arc's flow can change. */
  state: Int8Array;
  /** 1 for each route that is on the list. Only capacities need it: a full route looks as if it would save. */
  private readonly listed: Uint8Array | null;
  readonly sourcesAreHubs: boolean;

  constructor(
    private readonly network: Network,
    room: number,
  ) {
    this.hub = new Int32Array(room);
    this.rim = new Int32Array(room);
    this.route = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.state = new Int8Array(room);
    this.listed = network.capacity === Infinity ? null : new Uint8Array(network.costs.length);
    this.sourcesAreHubs = network.sources <= network.destinations;
  }

  /** The costs of the arcs so far. */
  get costs(): Float64Array {
    return this.cost.subarray(0, this.length);
  }

  /** Adds an empty arc between two nodes and returns its number. */
  add(route: number, sourceNode: number, destinationNode: number, cost: number): number {
    if (this.length === this.hub.length) this.grow();
    const arc = this.length++;
    this.hub[arc] = this.sourcesAreHubs ? sourceNode : destinationNode;
    this.rim[arc] = this.sourcesAreHubs ? destinationNode : sourceNode;
    this.route[arc] = route;
    this.cost[arc] = cost;
    this.state[arc] = EMPTY;
    if (route !== NO_ROUTE && this.listed) this.listed[route] = 1;
    return arc;
  }

  /** Whether a route that seems worth adding can be: it is not here already, and can carry something. */
  admits(route: number): boolean {
    return this.listed === null || (this.listed[route] === 0 && routeLimit(this.network, route) > 0);
  }

  /** Lists a quantity on an arc as a flow on its route. */
  addFlow(flows: Flows, arc: number, quantity: number): void {
    const source = this.sourcesAreHubs ? this.hub[arc] : this.rim[arc];
    flows.add(this.route[arc], source, this.destinationNode(arc) - this.network.sources, quantity);
  }

  destinationNode(arc: number): number {
    return this.sourcesAreHubs ? this.rim[arc] : this.hub[arc];
  }

  limit(arc: number): number {
    const route = this.route[arc];
    return route === NO_ROUTE || this.network.capacity === Infinity
      ? Infinity
      : routeLimit(this.network, route);
  }

  private grow(): void {
    const room = Math.ceil(this.length * 1.5) + 16;
    this.hub = copied(this.hub, new Int32Array(room));
    this.rim = copied(this.rim, new Int32Array(room));
    this.route = copied(this.route, new Int32Array(room));
    this.cost = copied(this.cost, new Float64Array(room));
    this.state = copied(this.state, new Int8Array(room));
  }
}
