/** The best choice found so far. Each candidate is priced by the network simplex. */
import { POWERS_OF_TEN, total } from "../core/figures";
import { sourceName } from "../core/names";
import { ProblemError } from "../core/problem-error";
import type { Outcome } from "../core/types";
import { asPart, type Work } from "../core/work";
import { findOptimum } from "../exact/optimum";
import { tableNetwork } from "../model/network";
import { outcome } from "../model/outcome";
import { toTable } from "../model/table";
import { PROOF_TOLERANCE, type Budget } from "./limits";
import { costsOf, OPEN, type SiteModel } from "./site-model";

/** What a run of the simplex is counted as, in steps. */
const SIMPLEX_STEPS = { start: 10_000, line: 400, route: 10 };

/** The cheapest shipping from these sites alone, in minimised costs. Its sources count within `sites`. */
export function* shipFrom(model: SiteModel, sites: readonly number[]): Work<Outcome> {
  const { table, supply, demand } = model;
  const { destinations, destinationNames } = table;
  const costs = new Float64Array(sites.length * destinations);
  sites.forEach((site, k) => costs.set(costsOf(model, site), k * destinations));
  const part = toTable({
    costs,
    supply: sites.map((site) => supply[site]),
    demand,
    sourceNames: sites.map((site) => sourceName(table, site)),
    destinationNames,
  });
  const network = tableNetwork(part);
  return outcome(network, (yield* findOptimum(network)).flows);
}

export class Incumbent {
  /** Undefined until a choice has been found. */
  sites?: number[];
  cost = Infinity;
  /** A bound of this or more shows that no better choice lies behind it. */
  cutoff: number;
  private readonly tried = new Set<string>();
  /** Every total is a multiple of this, or it is 0. */
  private readonly granule: number;

  /** No choice costs more than `ceiling`. */
  constructor(
    private readonly model: SiteModel,
    private readonly budget: Budget,
    ceiling: number,
  ) {
    this.cutoff = ceiling;
    this.granule = granuleOf(model);
  }

  /** The sites are in rising order, and have enough capacity between them. */
  *consider(sites: readonly number[]): Work<void> {
    const key = String.fromCharCode(...sites);
    if (this.tried.has(key)) return;
    this.tried.add(key);
    const { destinations } = this.model.table;
    const { start, line, route } = SIMPLEX_STEPS;
    this.budget.spent += start + line * (sites.length + destinations) + route * sites.length * destinations;
    try {
      const { share } = this.budget;
      this.accept(sites, yield* asPart(shipFrom(this.model, sites), share, share));
    } catch (error) {
      if (!(error instanceof ProblemError && error.code === "infeasible")) throw error;
    }
  }

  /** Takes the plan if it keeps to the rules and is the best so far. Sites that it leaves idle are shut where they may be. */
  accept(sites: readonly number[], { routes, unmetDemand }: Outcome): void {
    const { fixed, status, fewest, most } = this.model;
    const shipping = new Set(routes.map(({ source }) => sites[source]));
    const isNeeded = (site: number): boolean => shipping.has(site) || status[site] === OPEN;
    const open = sites.filter(isNeeded);
    const idle = sites.filter((site) => !isNeeded(site)).sort((a, b) => fixed[a] - fixed[b]);
    open.push(...idle.slice(0, Math.max(0, fewest - open.length)));
    if (open.length > most || unmetDemand.some((left) => left > 0)) return;

    const terms = [...open.map((site) => fixed[site]), ...routes.map(({ cost }) => cost)];
    const cost = total(terms);
    if (cost >= this.cost) return;
    const tolerance = PROOF_TOLERANCE * total(terms.map(Math.abs));
    this.sites = open;
    this.cost = cost;
    this.cutoff = cost - Math.max(tolerance, 0.99 * this.granule - tolerance);
  }
}

/** With costs in cents and whole quantities, a better choice must save a cent. That settles ties. */
function granuleOf({ table, fixed }: SiteModel): number {
  const isMultiple = (scale: number) => (cost: number) => Math.round(cost * scale) / scale === cost;
  const scale = POWERS_OF_TEN.slice(0, 7).find(
    (power) => fixed.every(isMultiple(power)) && table.costs.every(isMultiple(power)),
  );
  return scale && table.units.tolerance === 0 && table.units.scale >= 1 ? 1 / (scale * table.units.scale) : 0;
}
