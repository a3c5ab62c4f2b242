import { isFeasible, largestSaving } from "../../../src/solver/exact/certificate";
import { tableOptimum } from "../../../src/solver/table-optimum";
import { quickSearch } from "../../../src/solver/exact/starts";
import { tableFlows } from "../../../src/solver/model/flows";
import { toTable } from "../../../src/solver/model/table";
import { finish } from "../../../src/solver/core/work";

const problem = {
  costs: [
    [1, 4],
    [3, 2],
    [9, null],
  ],
  supply: [5, 5, 5],
  demand: [5, 5],
  capacity: [
    [null, null],
    [null, 5],
    [4, null],
  ],
};
const { network, flows, potentials } = finish(tableOptimum(quickSearch, toTable(problem)));
const plan = (rows) =>
  tableFlows(
    rows.flatMap((row, source) =>
      row.flatMap((quantity, destination) => (quantity ? [{ source, destination, quantity }] : [])),
    ),
    2,
  );

test("accepts the optimum", () => {
  expect(isFeasible(network, flows)).toBe(true);
  expect(finish(largestSaving(network, flows, potentials))).toBe(0);
});

test.each([
  [
    "leaves demand unmet",
    [
      [4, 0],
      [0, 5],
      [0, 0],
    ],
  ],
  [
    "overdraws a source",
    [
      [5, 1],
      [0, 4],
      [0, 0],
    ],
  ],
  [
    "uses a closed route",
    [
      [5, 0],
      [0, 0],
      [0, 5],
    ],
  ],
  [
    "passes a capacity",
    [
      [0, 0],
      [0, 5],
      [5, 0],
    ],
  ],
  [
    "ships a negative quantity",
    [
      [5, 0],
      [-1, 5],
      [1, 0],
    ],
  ],
])("rejects a plan that %s", (_, rows) => {
  expect(isFeasible(network, plan(rows))).toBe(false);
});

test("finds the saving in a feasible plan that is not optimal", () => {
  const worse = plan([
    [0, 5],
    [5, 0],
    [0, 0],
  ]);
  expect(isFeasible(network, worse)).toBe(true);
  expect(finish(largestSaving(network, worse, potentials))).toBeGreaterThan(0);
});

test("finds an unused route that the potentials do not cover, however slightly", () => {
  const costs = network.costs.slice();
  costs[4] = 1 - 1e-12;
  expect(finish(largestSaving({ ...network, costs }, flows, potentials))).toBeCloseTo(1e-12, 15);
});
