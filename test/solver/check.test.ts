import fc from "fast-check";
import { check, solve } from "../../src";
import { holds, orNoPlan, problems } from "../support/problems";

const problem = {
  costs: [
    [4, 6],
    [5, 3],
  ],
  supply: [10, 10],
  demand: [8, 12],
  sourceNames: ["North", "East"],
  destinationNames: ["Leeds", "York"],
};
const faults = (plan, change = {}) =>
  check(plan, { ...problem, ...change }).violations.map(({ message }) => message);

test("a feasible plan gets its cost, the optimum and the saving, for either goal", () => {
  const plan = [
    [4, 6],
    [4, 6],
  ];
  expect(check(plan, problem)).toEqual({
    feasible: true,
    violations: [],
    cost: 90,
    optimum: 74,
    noPlan: null,
    saving: 16,
  });
  expect(check(plan, problem, { goal: "max" })).toMatchObject({ cost: 90, optimum: 106, saving: 16 });
});

test("every broken rule is named, and no saving is claimed", () => {
  const plan = [
    [9, 2],
    [null, 9],
  ];
  expect(
    faults(plan, {
      capacity: [
        [null, 1.5],
        [null, null],
      ],
    }),
  ).toEqual([
    "North to York carries 2, but its capacity is 1.5.",
    "North ships 11, which is 1 more than its supply of 10.",
    "East ships 9, which is 1 less than its supply of 10.",
    "Leeds receives 9, which is 1 more than its demand of 8.",
    "York receives 11, which is 1 less than its demand of 12.",
  ]);
  expect(check(plan, problem)).toMatchObject({ feasible: false, cost: 75, saving: null });
  expect(
    faults([
      [9, 1],
      [-1, 11],
    ]),
  ).toEqual(["East to Leeds carries -1, but a quantity cannot be negative."]);
});

test("a plan on a closed route has no cost", () => {
  expect(
    check(
      [
        [8, 2],
        [0, 10],
      ],
      {
        ...problem,
        costs: [
          [null, 6],
          [5, 3],
        ],
      },
    ),
  ).toMatchObject({
    cost: null,
    optimum: 106,
    violations: [{ kind: "closed", source: 0, destination: 0 }],
  });
});

test("only the scarcer side must be shipped in full", () => {
  expect(
    faults(
      [
        [8, 2],
        [0, 10],
      ],
      { supply: [50, 10] },
    ),
  ).toEqual([]);
  expect(
    faults(
      [
        [8, 2],
        [0, 10],
      ],
      { demand: [50, 12] },
    ),
  ).toEqual([]);
  expect(
    faults(
      [
        [7, 2],
        [0, 10],
      ],
      { demand: [50, 12] },
    ),
  ).toHaveLength(1);
});

test("rounding is not a fault, but one unit in a quadrillion is", () => {
  expect(
    faults(
      [
        [0.1, 0.2],
        [0, 0],
      ],
      { supply: [0.3, 0], demand: [0.1, 0.2] },
    ),
  ).toEqual([]);
  expect(
    faults(
      [
        [1e15 + 1, 0],
        [0, 0],
      ],
      { supply: [2e15, 0], demand: [1e15, 0] },
    ),
  ).toHaveLength(1);
});

test("where there is no plan at all, the check says why", () => {
  const result = check(
    [
      [8, 2],
      [0, 10],
    ],
    { ...problem, capacity: 5 },
  );
  expect(result).toMatchObject({
    feasible: false,
    optimum: null,
    noPlan: expect.stringContaining("York needs 12"),
  });
});

test("a plan of the wrong size or with a bad cell is refused", () => {
  expect(() => check([[1, 2]], problem)).toThrow("The plan table has 1 row,");
  expect(() =>
    check(
      [
        [1, 2],
        [NaN, 0],
      ],
      problem,
    ),
  ).toThrow("row 2, column 1 is NaN");
});

test("the optimum itself is feasible and saves nothing", () => {
  holds(problems(), 400, ({ problem, goal }) => {
    const plan = orNoPlan(() => solve(problem, { goal }));
    fc.pre(plan !== null);
    expect(check(plan!.allocation, problem, { goal })).toMatchObject({
      feasible: true,
      cost: plan!.cost,
      saving: 0,
    });
  });
});
