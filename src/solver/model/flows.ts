/** The routes of a plan and what they carry, in whole units. In columns, since a million objects take seconds to make. */
import type { Shipment } from "../core/types";

type FlowVisitor = (route: number, source: number, destination: number, quantity: number) => void;

export class Flows {
  length = 0;
  readonly route: Int32Array;
  readonly source: Int32Array;
  readonly destination: Int32Array;
  readonly quantity: Float64Array;

  /** `room` is the most that will be added. */
  constructor(room: number) {
    this.route = new Int32Array(room);
    this.source = new Int32Array(room);
    this.destination = new Int32Array(room);
    this.quantity = new Float64Array(room);
  }

  add(route: number, source: number, destination: number, quantity: number): void {
    const k = this.length++;
    this.route[k] = route;
    this.source[k] = source;
    this.destination[k] = destination;
    this.quantity[k] = quantity;
  }

  forEach(visit: FlowVisitor): void {
    const { route, source, destination, quantity } = this;
    for (let k = 0; k < this.length; k++) visit(route[k], source[k], destination[k], quantity[k]);
  }
}

/** For a full table, whose routes are its cells. */
export function tableFlows(shipments: readonly Shipment[], destinations: number): Flows {
  const flows = new Flows(shipments.length);
  for (const { source, destination, quantity } of shipments)
    flows.add(source * destinations + destination, source, destination, quantity);
  return flows;
}

export function shipmentsOf(flows: Flows): Shipment[] {
  const shipments: Shipment[] = [];
  flows.forEach((_, source, destination, quantity) => shipments.push({ source, destination, quantity }));
  return shipments;
}
