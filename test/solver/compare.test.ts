import fc from "fast-check";
import { METHODS } from "../../src/solver/textbook/methods";
import { PAPER_EXAMPLES } from "../../src/solver/paper";
import { instanceOf } from "../bench/families";
import { orNoPlan } from "../support/problems";
import {
  compare,
  goals,
  problems,
  RESPELLINGS,
  RUNS,
  solve,
  withCosts,
  withQuantities,
} from "./textbook/methods/problems";
import { ONE_PASS, referencePass, referencePivots } from "./textbook/methods/reference";
import { randomTables } from "./paper/random-tables";

const rowOf = (rows: any[], method: string) => rows.find((row) => row.method === method);
const verdicts = (problem: any, goal?: string) =>
  orNoPlan(() => compare(problem, { goal }))
    ?.filter(({ method }) => method !== "ZNZ")
    .map(({ optimal, pivots }) => ({ optimal, pivots }));

test("Example 1 has a row for each method", () => {
  const rows = compare(PAPER_EXAMPLES[0]);
  expect(rows.map(({ method }) => method)).toEqual(METHODS.map(({ name }) => name));
  expect(rows[0]).toEqual({
    method: "OPTIMAL",
    cost: 412,
    deviation: 0,
    optimal: true,
    pivots: 0,
    note: null,
  });
  expect(rows[3]).toEqual({
    method: "NWCM",
    cost: 484,
    deviation: 72 / 412,
    optimal: false,
    pivots: 2,
    note: null,
  });
});

test("costs are those of solve, and pivots those of the stepping-stone method", () => {
  const property = fc.property(problems, goals, (problem, goal) => {
    const rows = orNoPlan(() => compare(problem, { goal }));
    fc.pre(rows !== null);
    for (const method of ONE_PASS) {
      const start = referencePass(method, problem, goal);
      const cost = start && solve(problem, { method, goal }).cost;
      const pivots = start && referencePivots(start, problem, goal).pivots.length;
      expect(rowOf(rows, method)).toMatchObject({ cost, pivots, optimal: cost === rows[0].cost });
    }
  });
  fc.assert(property, RUNS);
});

test("pivots are the stepping-stone method's over a long run too", () => {
  const [problem] = randomTables(3, 1, 22, 22);
  const { pivots } = referencePivots(referencePass("NWCM", problem, "min")!, problem, "min");
  expect(pivots.length).toBeGreaterThan(40);
  expect(rowOf(compare(problem), "NWCM").pivots).toBe(pivots.length);
});

test.each(RESPELLINGS)("the pivots are as many when the costs are %s", (_, respell) => {
  const property = fc.property(problems, goals, (problem, goal) => {
    expect(verdicts(withCosts(problem, respell), goal)).toEqual(verdicts(problem, goal));
  });
  fc.assert(property, RUNS);
});

test("the same plans are optimal when the quantities have endless digits", () => {
  const optimal = (problem: any) => verdicts(problem)?.map((row) => [row.optimal, row.pivots === null]);
  const property = fc.property(problems, (problem) => {
    expect(optimal(withQuantities(problem, (quantity) => quantity * Math.SQRT2))).toEqual(optimal(problem));
  });
  fc.assert(property, RUNS);
});

test("rounding never looks like an improvement", () => {
  const costs = [2, 3, 5, 7].map((a) => [11, 13, 17].map((b) => Math.sqrt(a) + Math.sqrt(b)));
  for (const row of compare({ costs, supply: [7, 5, 3, 6], demand: [4, 9, 8] })) {
    expect(row).toMatchObject({ deviation: 0, optimal: true, pivots: 0 });
  }
});

test.each([
  [
    "negative",
    "min",
    [
      [-1, -5],
      [-5, -1],
    ],
    0.8,
  ],
  [
    "0",
    "min",
    [
      [3, 0],
      [0, 3],
    ],
    1,
  ],
  [
    "a profit",
    "max",
    [
      [1, 5],
      [5, 1],
    ],
    0.8,
  ],
])("the deviation is a positive fraction when the optimum is %s", (_, goal, costs, deviation) => {
  expect(rowOf(compare({ costs, supply: [1, 1], demand: [1, 1] }, { goal }), "NWCM").deviation).toBe(
    deviation,
  );
});

test("a method that finds no plan has a row that says so", () => {
  const row = rowOf(
    compare({
      costs: [
        [1, 2],
        [3, null],
      ],
      supply: [5, 5],
      demand: [5, 5],
    }),
    "NWCM",
  );
  expect(row).toMatchObject({ cost: null, deviation: null, optimal: false, pivots: null });
  expect(row.note).toMatch(/runs into closed routes/);
});

test("on a long table the best plans' pivots are counted, and the rest say that they were not", () => {
  const rows = compare(instanceOf("uniform", 4, 5000));
  expect(rowOf(rows, "VAM")).toMatchObject({ pivots: expect.any(Number), note: null });
  expect(rowOf(rows, "NWCM")).toMatchObject({ cost: expect.any(Number), pivots: null });
  expect(rowOf(rows, "NWCM").note).toMatch("not counted");
});
