/** Tells the noise in someone's plan, such as Solver's -1e-12 and 15.000000001, from a fault. */
import { difference } from "../core/figures";
import type { Units } from "../core/units";
import { sum, type Amounts } from "../model/amounts";

/** Solver's default: it leaves specks up to this size in cells that ship nothing. */
export const SOLVER_PRECISION = 1e-6;
/** Large quantities that agree to this share of their size differ only by rounding. */
const ROUNDING = 1e-12;

export class Tolerance {
  private readonly units: Units;
  private readonly noise: number;

  constructor({ units, given }: Amounts) {
    this.units = units;
    // Where less than 1 is shipped in all, the noise shrinks in proportion.
    this.noise = SOLVER_PRECISION * (Math.min(1, sum(given.supply), sum(given.demand)) || 1);
  }

  /** The quantity that was meant, so that noise adds nothing to the cost. */
  denoised(quantity: number, isOpen: boolean): number {
    if (Math.abs(quantity) <= this.noise && (quantity < 0 || !isOpen)) return 0;
    const { scale, tolerance } = this.units;
    const meant = Math.round(quantity * scale) / scale;
    return tolerance === 0 && Math.abs(meant - quantity) <= this.noise ? meant : quantity;
  }

  /**
   * By how much a quantity is above a limit, or below it; 0 where that is only noise. Whole numbers are exact.
   * `magnitude` is the size of any larger terms that the quantity is the difference of.
   */
  excess(quantity: number, limit: number, magnitude = 0): number {
    if (limit === Infinity) return -Infinity;
    const over = difference(quantity, limit);
    const isWhole = Number.isInteger(quantity) && Number.isInteger(limit);
    const rounding = isWhole ? 0 : Math.max(this.noise, (limit + magnitude) * ROUNDING);
    return Math.abs(over) <= 2 * (this.units.tolerance / this.units.scale) + rounding ? 0 : over;
  }
}
