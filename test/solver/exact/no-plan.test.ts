import fc from "fast-check";
import { solve, solveLanes } from "../../../src";
import { holds, problems, sum } from "../../support/problems";

function messageOf(run) {
  try {
    run();
    return null;
  } catch (error: any) {
    expect(error.code).toBe("infeasible");
    return error.message;
  }
}

const names = { sourceNames: ["North", "East", "South"], destinationNames: ["Leeds", "York"] };
const reason = (problem) => messageOf(() => solve({ ...names, ...problem })).split(";")[0];

test("names the sources that cannot get rid of their goods", () => {
  expect(
    messageOf(() =>
      solve({
        ...names,
        costs: [
          [1, null],
          [2, null],
          [3, 4],
        ],
        supply: [5, 6, 4],
        demand: [8, 7],
      }),
    ),
  ).toBe(
    "North and East hold 11 but can only reach Leeds, which takes 8; open a route or change the quantities.",
  );
});

test("with supply to spare, names the destinations that cannot be served", () => {
  expect(
    reason({
      costs: [
        [1, null],
        [2, null],
        [3, 4],
      ],
      supply: [50, 6, 0.4],
      demand: [8, 0.7],
    }),
  ).toBe("York needs 0.7 but can only be reached from South, which holds 0.4");
});

test("names a line without routes, on whichever side it is", () => {
  expect(
    reason({
      costs: [
        [1, null],
        [2, null],
      ],
      supply: [5, 5],
      demand: [4, 6],
    }),
  ).toBe("York needs 6 but has no open route");
  expect(
    reason({
      costs: [
        [1, 2],
        [null, null],
      ],
      supply: [5, 5],
      demand: [40, 6],
    }),
  ).toBe("East holds 5 but has no open route");
});

test("names capacities where they are the cause", () => {
  expect(
    reason({
      costs: [
        [1, 2],
        [3, 4],
      ],
      supply: [9, 9],
      demand: [2, 8],
      capacity: 3,
    }),
  ).toBe("York needs 8 but its routes can carry only 6");
  expect(
    reason({
      costs: [
        [1, 2],
        [3, 4],
      ],
      supply: [4, 20],
      demand: [2, 8],
      capacity: [
        [null, null],
        [null, 3],
      ],
    }),
  ).toBe("York needs 8 but can only be reached from North, which holds 4, and other routes that can carry 3");
});

test("counts the lines that are too many to name", () => {
  const lanes = Array.from({ length: 30 }, (_, destination) => ({ source: 0, destination, cost: 1 }));
  expect(messageOf(() => solveLanes({ lanes, supply: [29, 100], demand: new Array(30).fill(1) }))).toMatch(
    /^D1, D2, D3 and 27 others need 30 but can only be reached from S1, which holds 29;/,
  );
});

test("the figures in the message are those of the lines that it names, and they prove the point", () => {
  holds(problems({ largest: 4, quantityDivisors: [1] }), 300, ({ problem, goal }) => {
    const message = messageOf(() => solve(problem, { goal }));
    fc.pre(message !== null);
    const amountIn = (text) =>
      sum(
        [...text.matchAll(/([SD])(\d)/g)].map(
          ([, side, k]) => (side === "S" ? problem.supply : problem.demand)[k - 1],
        ),
      );
    const [subject, reach] = message.split(" but ");
    const figures = (text) => (text.match(/(?<= )\d+/g) ?? []).map(Number);
    expect(figures(subject)).toEqual([amountIn(subject)]);
    if (amountIn(reach) > 0) expect(figures(reach)[0]).toBe(amountIn(reach));
    expect(amountIn(subject)).toBeGreaterThan(sum(figures(reach)));
  });
});
