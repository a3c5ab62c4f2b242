/** Random problems that mix everything an analyst may bring, and the rules that any plan for them must keep. */
import fc from "fast-check";

export const sum = (list: readonly number[]) => list.reduce((a, b) => a + b, 0);

const exactly = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

/** `rate` in ten are null. */
const sometimesNull = (item: fc.Arbitrary<number>, rate: number) =>
  fc.tuple(fc.noBias(fc.nat(9)), item).map(([draw, value]) => (draw < rate ? null : value));

export function problems({
  largest = 7,
  costDivisors = [1, 10, 100, 7],
  quantityDivisors = [1, 1, 10, 3],
} = {}) {
  return fc
    .record({
      sources: fc.noBias(fc.integer({ min: 1, max: largest })),
      destinations: fc.noBias(fc.integer({ min: 1, max: largest })),
      costRange: fc.constantFrom([1, 3], [0, 50], [-20, 20], [1, 5000]),
      costDivisor: fc.constantFrom(...costDivisors),
      quantityRange: fc.constantFrom([1, 1], [0, 4], [1, 60]),
      quantityDivisor: fc.constantFrom(...quantityDivisors),
      closedRate: fc.constantFrom(0, 0, 2, 5),
      limits: fc.constantFrom("none", "none", "table", "one"),
      balanced: fc.boolean(),
      goal: fc.constantFrom("min" as const, "max" as const),
    })
    .chain(({ sources, destinations, costRange, quantityRange, ...shape }) => {
      const count = fc.noBias(fc.integer({ min: quantityRange[0], max: quantityRange[1] }));
      const cost = fc
        .noBias(fc.integer({ min: costRange[0], max: costRange[1] }))
        .map((c) => c / shape.costDivisor);
      const limit = count.map((c) => c / shape.quantityDivisor);
      const table = (cell) => exactly(exactly<number | null>(cell, destinations), sources);
      const capacities = { none: fc.constant(undefined), table: table(sometimesNull(limit, 4)), one: limit };
      return fc
        .tuple(
          table(sometimesNull(cost, shape.closedRate)),
          exactly(count, sources),
          exactly(count, destinations),
          capacities[shape.limits],
        )
        .map(([costs, held, needed, capacity]) => {
          const [supply, demand] = shape.balanced ? balance(held, needed) : [held, needed];
          const divided = (list: number[]) => list.map((c) => c / shape.quantityDivisor);
          return {
            problem: { costs, supply: divided(supply), demand: divided(demand), capacity },
            goal: shape.goal,
          };
        });
    });
}

/** Deals the difference out over the smaller side. */
export function balance(supply: number[], demand: number[]) {
  const toppedUp = (list: number[], gap: number) =>
    gap <= 0 ? list : list.map((c, k) => c + Math.floor(gap / list.length) + (k < gap % list.length ? 1 : 0));
  return [toppedUp(supply, sum(demand) - sum(supply)), toppedUp(demand, sum(supply) - sum(demand))];
}

export function expectFeasible({ costs, supply, demand, capacity }: any, plan: any) {
  const { allocation, unusedSupply, unmetDemand } = plan;
  const faults = allocation.flatMap((row, i) =>
    row.filter((quantity, j) => {
      const limit = costs[i][j] === null ? 0 : ((capacity?.[i] ? capacity[i][j] : capacity) ?? Infinity);
      return !(quantity >= 0 && quantity <= limit + 1e-9);
    }),
  );
  expect(faults).toEqual([]);
  supply.forEach((amount, i) => expect(sum(allocation[i]) + unusedSupply[i]).toBeCloseTo(amount, 8));
  demand.forEach((amount, j) =>
    expect(sum(allocation.map((row) => row[j])) + unmetDemand[j]).toBeCloseTo(amount, 8),
  );
  expect(Math.min(...unusedSupply, ...unmetDemand)).toBeGreaterThanOrEqual(0);
  expect(Math.min(sum(unusedSupply), sum(unmetDemand))).toBe(0);
}

export function costOf(costs: (number | null)[][], allocation: number[][]) {
  return sum(allocation.flatMap((row, i) => row.map((quantity, j) => quantity * (costs[i][j] ?? 0))));
}

/** What `run` returns, or null if it says that there is no plan. */
export function orNoPlan<T>(run: () => T): T | null {
  try {
    return run();
  } catch (error: any) {
    if (error.code === "infeasible") return null;
    throw error;
  }
}

/** The same cases in every run. ZNZ_SEED picks others, and ZNZ_RUNS multiplies their number. */
export function runs(count: number) {
  const { ZNZ_SEED = "2021", ZNZ_RUNS = "1" } = process.env;
  return { seed: Number(ZNZ_SEED), numRuns: count * Number(ZNZ_RUNS) };
}

export function holds<T>(cases: fc.Arbitrary<T>, count: number, property: (value: T) => void) {
  fc.assert(
    fc.property(cases, (value) => void property(value)),
    runs(count),
  );
}
