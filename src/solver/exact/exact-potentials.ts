/**
 * The potentials of a basis, without rounding, however far apart the costs are: 1e30 + 0.01 - 1e30 is 0.01.
 *
 * Each cost is cut into digits on ever finer binary grids, and each grid has potentials of its own, which are exact.
 * Whole costs of ordinary size need one grid, fractions two, and a big M beside cents about four.
 */
import { largestSize } from "../core/numbers";
import { tidy } from "../core/figures";
import { gridFor, onGrid } from "./cost-grid";

/** A decimal fraction is stored with a relative error of up to 2^-53. */
const FRACTION_ERROR = 2 ** -53;
/** Savings above this are taken even if they may be rounding, so that one huge fraction hides nothing. */
const LARGEST_TOLERANCE = 1e-10;

export class ExactPotentials {
  private readonly grids: number[] = [];
  private readonly digits: Float64Array[] = [];
  /** The sum of the fractional costs, without signs, on each node's path to the root. */
  private readonly fractions: Float64Array;

  /** `order` lists each node after its parent, and `costs` has the cost of the arc between them. */
  constructor(order: Int32Array, parent: Int32Array, costs: Float64Array, longestPath: number) {
    this.fractions = new Float64Array(costs.length);
    for (const node of order) this.fractions[node] = this.fractions[parent[node]] + fraction(costs[node]);

    const rest = costs.slice();
    for (let largest = largestSize(rest); largest > 0; largest = largestSize(rest)) {
      const grid = gridFor(2 * longestPath * largest);
      const potentials = new Float64Array(costs.length);
      for (const node of order) {
        const digit = onGrid(rest[node], grid);
        rest[node] -= digit;
        potentials[node] = digit - potentials[parent[node]];
      }
      this.grids.push(grid);
      this.digits.push(potentials);
    }
  }

  /** The cost less the potentials of two nodes, right to the last bit or two; 0 where it is only the rounding of fractions. */
  reducedCost(cost: number, first: number, second: number): number {
    let rest = cost;
    let sum = 0;
    for (let level = 0; level < this.grids.length; level++) {
      const digit = onGrid(rest, this.grids[level]);
      rest -= digit;
      sum += digit - (this.digits[level][first] + this.digits[level][second]);
    }
    sum += rest;
    const size = Math.abs(sum);
    return size <= LARGEST_TOLERANCE && size <= FRACTION_ERROR * this.fractionsOnLoop(cost, first, second)
      ? 0
      : sum;
  }

  /** The reduced cost as it comes out on paper. */
  tidyReducedCost(cost: number, first: number, second: number): number {
    return tidy(this.reducedCost(cost, first, second), this.fractionsOnLoop(cost, first, second));
  }

  /** Plain numbers that are no lower than the potentials: a route that costs at least their sum needs no closer look. */
  upperBounds(): Float64Array {
    const margin = this.grids.length > 1 ? this.grids.length * 2 ** -51 : 0;
    const bounds = new Float64Array(this.fractions.length);
    for (let node = 0; node < bounds.length; node++) {
      let potential = 0;
      for (const potentials of this.digits) potential += potentials[node];
      bounds[node] = potential + margin * Math.abs(potential);
    }
    return bounds;
  }

  private fractionsOnLoop(cost: number, first: number, second: number): number {
    return this.fractions[first] + this.fractions[second] + fraction(cost);
  }
}

function fraction(cost: number): number {
  return Number.isInteger(cost) ? 0 : Math.abs(cost);
}
