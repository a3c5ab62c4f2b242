import fc from "fast-check";
import { prices, sensitivity, solve } from "../../../src";
import CASES from "../../data/hard-numbers.json";
import { balance, expectFeasible, holds, orNoPlan, problems, sum } from "../../support/problems";
import { between, seeded } from "../../support/random";

const named = (id): any => CASES.find((known) => known.id === id);
const mapCosts = (problem, change) => ({
  ...problem,
  costs: problem.costs.map((row, i) => row.map((cost, j) => change(cost, i, j))),
});

function randomTable(seed, size, cost) {
  const random = seeded(seed);
  const draw = () => Array.from({ length: size }, () => between(random, 1, 30));
  const [supply, demand] = balance(draw(), draw());
  return { costs: supply.map((_, i) => demand.map((_, j) => cost(random, i, j))), supply, demand };
}

test.each(CASES.filter(({ optimum }) => optimum !== null))("$id costs exactly $optimum", (problem: any) => {
  const plan = solve(problem);
  expect(plan.cost).toBe(problem.optimum);
  expectFeasible(problem, plan);
});

test("a source without routes is named", () => {
  expect(() => solve(named("empty-row"))).toThrow("S2 holds 4 but has no open route");
});

test.each(["#DIV/0!", NaN, -Infinity, undefined, 1e308])(
  "a cost of %p is named by its row and column",
  (bad) => {
    const problem = mapCosts(named("nan-cost"), (cost) => (typeof cost === "number" ? cost : bad));
    expect(() => solve(problem)).toThrow(
      expect.objectContaining({ code: "invalid", message: expect.stringContaining("row 1, column 2") }),
    );
  },
);

test("a shortage is reported where it falls", () => {
  expect(solve(named("shortage"))).toMatchObject({ unusedSupply: [0, 0], unmetDemand: [0, 0, 10] });
});

describe("fractional quantities", () => {
  test("tenths give tenths, with nothing left over", () => {
    expect(solve(named("float-totals"))).toMatchObject({
      allocation: [
        [0.1, 0],
        [0.05, 0.15],
      ],
      unusedSupply: [0, 0],
      unmetDemand: [0, 0],
    });
  });

  test("a plan in hundredths is the plan in whole numbers, divided", () => {
    holds(problems({ quantityDivisors: [1] }), 300, ({ problem: { costs, supply, demand }, goal }) => {
      const whole = orNoPlan(() => solve({ costs, supply, demand }, { goal }));
      // Multiplying by 0.01 leaves the kind of error that a sheet's own formulas leave.
      const noisy = (list) => list.map((quantity) => quantity * 0.01);
      const small = orNoPlan(() => solve({ costs, supply: noisy(supply), demand: noisy(demand) }, { goal }));
      expect(small?.allocation).toEqual(
        whole?.allocation.map((row) => row.map((quantity) => quantity / 100)),
      );
    });
  });

  test("thirds add up to one", () => {
    const plan = solve({ costs: [[1], [2], [3]], supply: [1 / 3, 1 / 3, 1 / 3], demand: [1] });
    expect(plan).toMatchObject({ allocation: [[1 / 3], [1 / 3], [1 / 3]], cost: 2, unmetDemand: [0] });
  });

  test("endless digits that balance only within closed-off groups still have a plan, without crumbs", () => {
    holds(fc.nat(), 300, (seed) => {
      const random = seeded(seed);
      const supply = Array.from({ length: 9 }, () => random() * 10 ** between(random, 0, 3));
      const demand = [0, 1, 2].map((group) => sum(supply.slice(3 * group, 3 * group + 3)));
      const closed = random() < 0.5 ? null : 1e30;
      const costs = supply.map((_, i) => demand.map((_, j) => (Math.floor(i / 3) === j ? 1 : closed)));
      const plan = solve({ costs, supply, demand });
      expect(plan.routes).toHaveLength(9);
      expect(plan.cost).toBeCloseTo(sum(supply), 8);
      expect([...plan.unusedSupply, ...plan.unmetDemand].filter(Boolean)).toEqual([]);
    });
  });

  test.each([1e9, 1e15, 1e30])(
    "a supply of %p, meaning no limit, keeps the cents of the others",
    (plenty) => {
      const plan = solve({
        costs: [
          [5, 5],
          [1, 2],
        ],
        supply: [plenty, 10.05],
        demand: [7.01, 9.02],
      });
      expect(plan.allocation).toEqual([
        [0, 5.98],
        [7.01, 3.04],
      ]);
      expect(plan.unusedSupply[1]).toBe(0);
      expect(plan.unusedSupply[0] / (plenty - 5.98)).toBeCloseTo(1, 14);
    },
  );

  test("very small and very large quantities are each kept", () => {
    const costs = [
      [1, 2],
      [2, 1],
    ];
    expect(solve({ costs, supply: [3e-20, 1e-20], demand: [2e-20, 2e-20] }).allocation).toEqual([
      [2e-20, 1e-20],
      [0, 1e-20],
    ]);
    expect(solve({ costs, supply: [3e20, 1e20], demand: [2e20, 2e20] }).allocation).toEqual([
      [2e20, 1e20],
      [0, 1e20],
    ]);
    expect(solve({ costs, supply: [4e15 + 1, 3], demand: [4e15, 4] }).allocation).toEqual([
      [4e15, 1],
      [0, 3],
    ]);
  });

  test("a quantity that would vanish beside the total is refused, not dropped", () => {
    expect(() =>
      solve({
        costs: [
          [1, 2],
          [2, 1],
        ],
        supply: [1e20, 3],
        demand: [1e20, 3],
      }),
    ).toThrow("supply of S2, 3, is too small to count");
  });
});

describe("a typed big M beside cents", () => {
  const BIG = [999, 1e6, 999999999, 1e12, 999999999999.99, 1e15, 1e20, 1e30];
  const cents = (random) => between(random, 1, 500) / 100;

  test.each(BIG)("%p gives the optimum of closing those routes, and the same prices", (big) => {
    for (const size of [6, 12, 60]) {
      const closed = randomTable(size, size, (random) => (random() < 0.3 ? null : cents(random)));
      const typed = mapCosts(closed, (cost) => cost ?? big);
      expect(solve(typed).cost).toBe(solve(closed).cost);
      expect(prices(typed)).toEqual(prices(closed));
    }
  });

  test.each(BIG)("%p on routes that must be used still leaves the cents optimal", (big) => {
    for (const size of [6, 12, 60]) {
      // The first two rows have only big routes, so what they pay does not depend on the plan.
      const free = randomTable(size, size, (random, i) => (i < 2 ? 0 : cents(random)));
      const { routes } = solve(mapCosts(free, (cost, i) => (i < 2 ? big : cost)));
      expect(sum(routes.filter(({ source }) => source >= 2).map(({ cost }) => cost))).toBeCloseTo(
        solve(free).cost,
        8,
      );
    }
  });

  test("several sizes of M are avoided in order", () => {
    const tiers = (sizes) =>
      randomTable(5, 55, (random, i, j) =>
        i < 20 && j > 3 ? sizes[between(random, 0, 40) > 0 ? 1 : 0] : cents(random),
      );
    const spentOn = (sizes) => {
      const { routes } = solve(tiers(sizes));
      const quantityAt = (size) =>
        sum(routes.filter(({ unitCost }) => unitCost === size).map(({ quantity }) => quantity));
      return [
        ...sizes.map(quantityAt),
        Math.round(100 * sum(routes.filter(({ unitCost }) => unitCost < 6).map(({ cost }) => cost))),
      ];
    };
    expect(spentOn([1e15, 1e30])).toEqual(spentOn([1e3, 1e6]));
    expect(Math.min(...spentOn([1e3, 1e6]))).toBeGreaterThan(0);
  });
});

describe("costs that differ in their last digits", () => {
  test.each([3e9, 1e12, 4e15])("whole costs near %p are told apart by 1", (base) => {
    const small = randomTable(3, 55, (random) => between(random, 0, 9));
    const { routes } = solve(mapCosts(small, (cost) => base + cost));
    expect(sum(routes.map(({ unitCost, quantity }) => (unitCost - base) * quantity))).toBe(solve(small).cost);
  });

  test.each([1e-12, 1e-200])("costs on a scale of %p are told apart", (scale) => {
    const whole = randomTable(4, 55, (random) => between(random, 1, 999));
    expect(solve(mapCosts(whole, (cost) => cost * scale)).cost / scale).toBeCloseTo(solve(whole).cost, 6);
  });

  test("where every plan is optimal on paper, rounding moves nothing and shows nowhere", () => {
    const problem = randomTable(7, 20, (_, i, j) => (3 * i + 7 * j) / 10);
    const plan = solve(problem);
    expect(plan.routes.length).toBe(plan.steps.length);
    for (const { source, destination, quantity } of plan.steps)
      expect(plan.allocation[source][destination]).toBe(quantity);
    const report = sensitivity(problem);
    expect(new Set(report.routes.map(({ reducedCost }) => reducedCost))).toEqual(new Set([0]));
    expect(report.otherOptima).toBe(true);
  });

  test("a total that cancels on paper is 0", () => {
    expect(solve({ costs: [[0.1, 0.2, -0.3]], supply: [3], demand: [1, 1, 1] }).cost).toBe(0);
  });
});

test("a wholly degenerate assignment of 200 ends, on the known optimum", () => {
  const size = 200;
  const ones = new Array(size).fill(1);
  const costs = ones.map((_, i) => ones.map((_, j) => i * j));
  expect(solve({ costs, supply: ones, demand: ones }).cost).toBe(sum(ones.map((_, i) => i * (size - 1 - i))));
});
