/**
 * Turns costs into whole numbers small enough that every penalty, price and running sum is exact, so that
 * what ties on paper ties here. They only steer the choices: totals come from the costs as given.
 */
import { tidy } from "../figures";
import { chooseUnits } from "../units";
import { asPart, inBands, type Work } from "../work";

const NOISE = 2 ** -48;
const MOST_BIG_COSTS = 8;
/** A big M stands at most this far above the ordinary costs, so that a plan's total can hold both. */
const WIDEST_GAP = 2 ** 24;

/** Rewrites `costs`, a table of `lines` rows and columns in all. Endless digits are rounded to about 12. */
export function* makeWhole(costs: Float64Array, lines: number): Work<void> {
  // No sum has more terms than this, and a cost can be packed with its line's number for sorting.
  const terms = 4 * lines;
  const sizes: number[] = [];
  yield* inParts(costs, (part) => keepLargestSizes(part, sizes));
  if (sizes.length === 0) return;

  const plain = yield* findScale(costs, sizes[0], terms);
  const big = plain.exact ? null : findBigCosts(sizes, terms);
  if (!big) return yield* inParts(costs, (part) => rescale(part, plain.scale, Infinity, new Map()));

  // Shrinking a big M changes no comparison, as long as no sum of ordinary costs can reach it.
  const { ordinary, multiples } = big;
  const largest = Math.max(...multiples.values());
  const { scale } = yield* findScale(costs, ordinary, terms * terms * largest);
  const unit = Math.min(
    Number.MAX_SAFE_INTEGER / terms / largest,
    ordinary * scale * WIDEST_GAP,
    big.unit * scale,
  );
  const standIns = new Map(
    [...multiples].map(([size, times]) => [size, Math.round(times * Math.floor(unit))]),
  );
  yield* inParts(costs, (part) => rescale(part, scale, ordinary, standIns));
}

/** The scale for the costs up to `ceiling` in size, and whether it makes them all whole. */
function* findScale(
  costs: Float64Array,
  ceiling: number,
  terms: number,
): Work<{ scale: number; exact: boolean }> {
  const samples = [ceiling];
  const choose = (): number => chooseUnits([samples], ceiling, ceiling * terms).scale;
  let scale = choose();
  let exact = true;
  yield* inParts(costs, (part) => {
    for (let k = 0; exact && (k = firstFraction(part, k, scale, ceiling)) >= 0;) {
      samples.push(Math.abs(part[k]));
      const finer = choose();
      exact = finer > scale;
      scale = finer;
    }
  });
  return { scale, exact };
}

function firstFraction(costs: Float64Array, from: number, scale: number, ceiling: number): number {
  for (let k = from; k < costs.length; k++) {
    const size = Math.abs(costs[k]);
    if (size > ceiling) continue;
    const error = Math.abs(Math.floor(size * scale + 0.5) / scale - size);
    if (error > 0 && (error > ceiling * NOISE || error > 1e-11 + size * NOISE)) return k;
  }
  return -1;
}

interface BigCosts {
  /** The size of the largest cost that is not big. */
  ordinary: number;
  /** The least distance between big costs, or from one to 0. */
  unit: number;
  /** Each big size in units, with any vast ratio between two of them cut down. */
  multiples: Map<number, number>;
}

/** The longest run of `sizes` that lie far from the rest and from each other. */
function findBigCosts(sizes: readonly number[], terms: number): BigCosts | null {
  for (let count = sizes.length - 1; count > 0; count--) {
    const ordinary = sizes[count];
    const big = sizes.slice(0, count).reverse();
    const unit = Math.min(...big.map((size, k) => size - (big[k - 1] ?? 0)));
    let times = 1;
    const multiples = new Map(
      big.map((size, k) => [size, (times = tidy(times * Math.min(size / (big[k - 1] ?? unit), terms)))]),
    );
    const leavesRoom = times * terms * terms < Number.MAX_SAFE_INTEGER / 1000;
    if (unit > ordinary * terms && leavesRoom) return { ordinary, unit, multiples };
  }
  return null;
}

/** Keeps in `sizes` the few largest distinct sizes of open costs other than 0, largest first. */
function keepLargestSizes(costs: Float64Array, sizes: number[]): void {
  let floor = sizes[MOST_BIG_COSTS] ?? 0;
  for (let k = 0; k < costs.length; k++) {
    const size = Math.abs(costs[k]);
    if (size <= floor || size === Infinity || sizes.includes(size)) continue;
    sizes.push(size);
    sizes.sort((a, b) => b - a).splice(MOST_BIG_COSTS + 1);
    floor = sizes[MOST_BIG_COSTS] ?? 0;
  }
}

function rescale(costs: Float64Array, scale: number, ordinary: number, standIns: Map<number, number>): void {
  for (let k = 0; k < costs.length; k++) {
    const size = Math.abs(costs[k]);
    if (size === Infinity) continue;
    const whole = size <= ordinary ? Math.floor(size * scale + 0.5) : (standIns.get(size) as number);
    costs[k] = costs[k] < 0 ? 0 - whole : whole;
  }
}

function inParts(costs: Float64Array, visit: (part: Float64Array) => void): Work<void> {
  return asPart(
    inBands(costs.length, 1, (from, to) => visit(costs.subarray(from, to))),
    0,
    0,
  );
}
