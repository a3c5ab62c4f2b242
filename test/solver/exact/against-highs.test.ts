import fc from "fast-check";
import { solve, solveLanes } from "../../../src";
import { highsOptimum, lanesOf, startHighs } from "../../support/highs";
import { balance, costOf, expectFeasible, holds, orNoPlan, problems, sum } from "../../support/problems";
import { between, seeded } from "../../support/random";

let highs;
beforeAll(async () => {
  highs = await startHighs();
});

function expectOptimal(problem, goal) {
  const optimum = highsOptimum(highs, problem, goal);
  const plan = orNoPlan(() => solve(problem, { goal }));
  expect(plan === null).toBe(optimum === null);
  if (!plan) return null;
  expectFeasible(problem, plan);
  expect(plan.cost).toBeCloseTo(optimum!, 5);
  expect(costOf(problem.costs, plan.allocation)).toBeCloseTo(optimum!, 5);
  return plan;
}

test("agrees with HiGHS on any mix of imbalance, closed routes, capacities, goals and fractions", () => {
  const outcomes = new Set();
  holds(problems(), 1200, ({ problem, goal }) => outcomes.add(expectOptimal(problem, goal) === null));
  expect(outcomes.size).toBe(2);
});

test("whole quantities give a whole plan", () => {
  holds(problems({ quantityDivisors: [1] }), 300, ({ problem, goal }) => {
    const plan = orNoPlan(() => solve(problem, { goal }));
    fc.pre(plan !== null);
    expect(plan!.allocation.flat().every(Number.isInteger)).toBe(true);
  });
});

test("a Float64Array gives the same plan as rows, and is left as it was", () => {
  holds(problems(), 200, ({ problem, goal }) => {
    const costs = Float64Array.from(problem.costs.flat(), (cost) => cost ?? Infinity);
    const before = costs.slice();
    expect(orNoPlan(() => solve({ ...problem, costs }, { goal }))).toEqual(
      orNoPlan(() => solve(problem, { goal })),
    );
    expect(costs).toEqual(before);
  });
});

test("lanes, with several between one pair and in any order, agree with HiGHS", () => {
  holds(fc.tuple(problems(), fc.nat()), 500, ([{ problem, goal }, seed]) => {
    const random = seeded(seed);
    const tiers = (lane) => [
      lane,
      { ...lane, cost: lane.cost - 1, capacity: between(random, 0, 3) },
      { ...lane, cost: null },
    ];
    const lanes = lanesOf(problem)
      .flatMap((lane) => tiers(lane).slice(0, between(random, 1, 3)))
      .map((lane) => [random(), lane])
      .sort(([a], [b]) => a - b)
      .map(([, lane]) => lane);
    const { supply, demand } = problem;
    const optimum = highsOptimum(highs, { lanes, supply, demand }, goal);
    const plan = orNoPlan(() => solveLanes({ lanes, supply, demand }, { goal }));
    expect(plan === null).toBe(optimum === null);
    if (!plan) return;
    expect(plan.cost).toBeCloseTo(optimum!, 5);
    expect(sum(lanes.map((lane, k) => lane.cost * plan.quantities[k]))).toBeCloseTo(optimum!, 5);
    lanes.forEach((lane, k) =>
      expect(plan.quantities[k]).toBeLessThanOrEqual(lane.cost === null ? 0 : (lane.capacity ?? Infinity)),
    );
    supply.forEach((amount, i) => {
      const sent = sum(plan.quantities.filter((_, k) => lanes[k].source === i));
      expect(sent + plan.unusedSupply[i]).toBeCloseTo(amount, 8);
    });
  });
});

describe("tables too large for their first marks to hold the optimum", () => {
  const COSTS = {
    "random fractions": (random) => random() * 100 - 30,
    "heavy ties": (random) => between(random, 1, 2),
    "products, where all rows want the same columns": (_, i, j) => (i + 1) * (j + 1),
    "squared distances on a line": (_, i, j) => (i - j) ** 2,
    "a row part and a column part in cents": (random, i, j) =>
      (i * 731 + j * 1999 + between(random, 0, 3)) / 100,
    "mostly closed": (random) => (random() < 0.75 ? null : between(random, 1, 99)),
  };
  const SHAPES = [
    [60, 60],
    [12, 240],
    [240, 12],
    [70, 45],
  ];

  test.each(Object.entries(COSTS))("%s", (name, cost) => {
    const random = seeded(name.length);
    for (const [sources, destinations] of SHAPES) {
      for (const variant of ["balanced", "unbalanced", "limited"]) {
        const draw = (length) => Array.from({ length }, () => between(random, 0, 6000 / length) | 0);
        const drawn = [draw(sources), draw(destinations)];
        const [supply, demand] = variant === "unbalanced" ? drawn : balance(drawn[0], drawn[1]);
        const costs = supply.map((_, i) => demand.map((_, j) => cost(random, i, j)));
        const capacity = variant === "limited" ? between(random, 4, 12) : undefined;
        const plan = expectOptimal({ costs, supply, demand, capacity }, random() < 0.5 ? "min" : "max");
        if (!plan || capacity || name === "mostly closed") continue;
        expect(sum(plan.steps.map(({ quantity }) => quantity))).toBe(Math.min(sum(supply), sum(demand)));
      }
    }
  });
});

test.each([
  ["balanced", 1, undefined],
  ["with supply to spare", 1.2, undefined],
  ["short of supply", 0.8, undefined],
  ["under capacities", 1.1, 12],
  ["under capacities that leave no plan", 1, 1],
])("a table large enough for the rising penalty, %s, agrees with HiGHS", (_, supplyShare, capacity) => {
  const random = seeded(11);
  const draw = (length) => Array.from({ length }, () => (random() < 0.05 ? 0 : between(random, 1, 40)));
  const [held, demand] = balance(draw(410), draw(430));
  const supply = held.map((amount) => Math.round(amount * supplyShare));
  const costs = supply.map(() => demand.map(() => (random() < 0.93 ? null : between(random, -50, 900) / 10)));
  expect(expectOptimal({ costs, supply, demand, capacity }, "min") === null).toBe(capacity === 1);
});
