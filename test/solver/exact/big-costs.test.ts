/** HiGHS cannot judge cents beside 1e30, so these plans are judged in BigInt: an optimum has no loop that saves. */
import fc from "fast-check";
import { solve } from "../../../src";
import { holds, orNoPlan, problems } from "../../support/problems";
import { between, seeded } from "../../support/random";

const BIG = [999, 1e9, 123456789012, 1e15, 1e22, 1e30, -1e30];

const inCents = (cost: number) =>
  Number.isInteger(cost) ? 100n * BigInt(cost) : BigInt(Math.round(100 * cost));

/** Every way in which one more unit could move, as [from, to, cost]. The last node is the dummy line. */
function moves({ costs, supply, demand, capacity }: any, plan, goal) {
  const sign = goal === "max" ? -1n : 1n;
  const dummy = supply.length + demand.length;
  const found: [number, number, bigint][] = [];
  costs.forEach((row, i) =>
    row.forEach((cost, j) => {
      if (cost === null) return;
      const limit = (capacity?.[i] ? capacity[i][j] : capacity) ?? Infinity;
      if (plan.allocation[i][j] < limit) found.push([i, supply.length + j, sign * inCents(cost)]);
      if (plan.allocation[i][j] > 0) found.push([supply.length + j, i, -sign * inCents(cost)]);
    }),
  );
  if (plan.unusedSupply.some(Boolean)) {
    plan.unusedSupply.forEach((left, i) =>
      found.push([i, dummy, 0n], left > 0 ? [dummy, i, 0n] : [i, i, 0n]),
    );
  } else {
    plan.unmetDemand.forEach((left, j) => {
      const node = supply.length + j;
      found.push([dummy, node, 0n], left > 0 ? [node, dummy, 0n] : [node, node, 0n]);
    });
  }
  return found;
}

/** Bellman-Ford: distances that still fall after a pass for each node lie on a loop that saves. */
function hasSavingLoop(arcs: [number, number, bigint][], nodes: number) {
  const distance = new Array(nodes).fill(0n);
  for (let pass = 0; pass < nodes; pass++) {
    for (const [from, to, cost] of arcs)
      if (distance[from] + cost < distance[to]) distance[to] = distance[from] + cost;
  }
  return arcs.some(([from, to, cost]) => distance[from] + cost < distance[to]);
}

test("the judge sees a cent beside 1e30", () => {
  const problem = {
    costs: [
      [1e30, 0.02],
      [1e30, 0.01],
    ],
    supply: [1, 1],
    demand: [1, 1],
  };
  const plan = {
    allocation: [
      [0, 1],
      [1, 0],
    ],
    unusedSupply: [0, 0],
    unmetDemand: [0, 0],
  };
  expect(hasSavingLoop(moves(problem, plan, "min"), 5)).toBe(true);
});

test("any mix of cents and big costs, used or not, is solved to the cent", () => {
  holds(
    fc.tuple(problems({ largest: 9, costDivisors: [100] }), fc.nat()),
    1000,
    ([{ problem: plain, goal }, seed]) => {
      const random = seeded(seed);
      const share = 0.7 * random();
      const costs = plain.costs.map((row) =>
        row.map((cost) => (random() < share ? BIG[between(random, 0, BIG.length - 1)] : cost)),
      );
      const problem = { ...plain, costs };
      const plan = orNoPlan(() => solve(problem, { goal }));
      fc.pre(plan !== null);
      expect(hasSavingLoop(moves(problem, plan, goal), costs.length + costs[0].length + 1)).toBe(false);
    },
  );
});
