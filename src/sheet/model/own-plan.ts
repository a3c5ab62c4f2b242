/** What the user's own plan pays for sites, which ZNZ.CHECK does not count. */
import { SOLVER_PRECISION } from "../../solver/analysis/tolerance";
import { total } from "../../solver/core/figures";
import type { TableModel } from "./model";

/** A site is open if the plan ships from it, or if its binary cell says so. */
export function ownFixedCost({ problem, open }: TableModel, plan: Float64Array): number {
  const { fixed = [], demand } = problem;
  const ships = (site: number): boolean =>
    plan
      .subarray(site * demand.length, (site + 1) * demand.length)
      .some((quantity) => quantity > SOLVER_PRECISION);
  return total(fixed.filter((_, site) => open?.[site] || ships(site)));
}
