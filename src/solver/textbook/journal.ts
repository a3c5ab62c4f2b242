/** Writes down the steps of an explanation, in the user's names and quantities. */
import { difference, figure, tidy, total } from "../figures";
import { destinationName, sourceName } from "../names";
import { signed } from "../table";
import { fromUnits } from "../units";
import type { Pivot } from "./basis";
import type { Explanation, Route, StartStep, Step } from "./explanation";
import { savingOf } from "./modi";
import { givenCost, type Entry, type Tableau } from "./tableau";

type Heading = Pick<Explanation, "dummy" | "sourceNames" | "destinationNames" | "supply" | "demand">;

export class Journal {
  readonly steps: Step[] = [];
  readonly heading: Heading;
  /** The units shipped at each cost: adding these up afresh keeps a big M that has left out of the total. */
  private readonly unitsAt = new Map<number, number>();
  private runningCost = 0;

  constructor(private readonly tableau: Tableau) {
    this.heading = headingOf(tableau);
  }

  addStart(kind: StartStep["kind"], entry: Entry, reason: string): void {
    const { table } = this.tableau;
    const { source, destination } = this.route(entry);
    let quantity = fromUnits(table.units, entry.quantity);
    let why = reason;
    if (kind === "shipment" && (source === table.sources || destination === table.destinations)) {
      const unused = destination === table.destinations;
      const [given, counted] = unused
        ? [table.given.supply[source], table.supply[source]]
        : [table.given.demand[destination], table.demand[destination]];
      // A line too large to count in full, such as 1e30, leaves the rest of itself over too.
      if (given > 1.5 * fromUnits(table.units, counted)) {
        quantity = difference(given, fromUnits(table.units, counted - entry.quantity));
      }
      why += `; this leaves ${figure(quantity)} ${unused ? "unused" : "unmet"}`;
    }
    this.runningCost = total([this.runningCost, this.count(entry, entry.quantity)]);
    this.steps.push({
      kind,
      ...this.onRoute(entry),
      quantity,
      why: `${why}.`,
      cost: this.inGoal(this.runningCost),
    });
  }

  addZeros(cells: readonly Entry[]): void {
    const best = this.tableau.table.goal === "min" ? "cheapest" : "most profitable";
    const why = `The plan is degenerate, so the ${best} empty route that closes no loop joins the basis with 0`;
    for (const cell of cells) this.addStart("zero", cell, why);
  }

  addPivot(pivot: Pivot, clearsHeld: boolean): void {
    const { tableau } = this;
    const { units, goal } = tableau.table;
    const { loop, leaving } = pivot;
    const quantity = fromUnits(units, leaving.quantity);
    const saving = tidy(savingOf(tableau, pivot) / units.scale);
    loop.forEach((corner, k) => this.count(corner, k % 2 ? -leaving.quantity : leaving.quantity));
    this.runningCost = total([...this.unitsAt].map(([cost, count]) => cost * fromUnits(units, count)));

    const corners = loop.map((corner, k) => `${k % 2 ? "-" : "+"}${this.name(corner)}`).join(", ");
    const move = `${figure(quantity)} round the loop ${corners}; ${this.name(leaving)} leaves`;
    const gain = goal === "min" ? "saving" : "gaining";
    const why = clearsHeld
      ? `Pivot to clear the closed routes: ${this.name(loop[0])} enters; move ${move}.`
      : `Pivot: ${this.name(loop[0])} enters with reduced cost ${figure(this.reducedCost(loop))}; move ${move}, ${gain} ${figure(saving)}.`;
    this.steps.push({
      kind: "pivot",
      ...this.onRoute(loop[0]),
      quantity,
      why,
      cost: this.inGoal(this.runningCost),
      loop: loop.map((corner, k) => ({ ...this.route(corner), sign: k % 2 ? -1 : 1 })),
      leaving: this.route(leaving),
      saving,
    });
  }

  private reducedCost(loop: Entry[]): number {
    const netByCost = new Map<number, number>();
    loop.forEach(({ row, column }, k) => {
      const cost = givenCost(this.tableau, row, column);
      netByCost.set(cost, (netByCost.get(cost) ?? 0) + (k % 2 ? -1 : 1));
    });
    return this.inGoal(total([...netByCost].map(([cost, net]) => cost * net)));
  }

  /** Books a change on a route, and returns what it costs. */
  private count({ row, column }: Entry, change: number): number {
    const cost = givenCost(this.tableau, row, column);
    if (cost === Infinity) return 0;
    const count = (this.unitsAt.get(cost) ?? 0) + change;
    if (count === 0) this.unitsAt.delete(cost);
    else this.unitsAt.set(cost, count);
    return (cost * change) / this.tableau.table.units.scale;
  }

  private inGoal(cost: number): number {
    return signed(this.tableau.table.goal, cost);
  }

  private route({ row, column }: Entry): Route {
    return { source: this.tableau.sources[row], destination: this.tableau.destinations[column] };
  }

  private onRoute(entry: Entry): Route & { from: string; to: string } {
    const { source, destination } = this.route(entry);
    const { sourceNames, destinationNames } = this.heading;
    return { source, destination, from: sourceNames[source], to: destinationNames[destination] };
  }

  private name(entry: Entry): string {
    const { from, to } = this.onRoute(entry);
    return `(${from}, ${to})`;
  }
}

function headingOf({ table }: Tableau): Heading {
  const [supply, demand] = [Array.from(table.given.supply), Array.from(table.given.demand)];
  const sourceNames = supply.map((_, source) => sourceName(table, source));
  const destinationNames = demand.map((_, destination) => destinationName(table, destination));
  const surplus = difference(total(supply), total(demand));
  const dummy = table.surplus > 0 ? "destination" : table.surplus < 0 ? "source" : null;
  if (dummy === "destination") {
    destinationNames.push("Unused supply");
    demand.push(surplus);
  } else if (dummy === "source") {
    sourceNames.push("Unmet demand");
    supply.push(-surplus);
  }
  return { dummy, sourceNames, destinationNames, supply, demand };
}
