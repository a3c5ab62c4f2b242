import { createHash } from "node:crypto";
import { solve, solveLanes, solveNetwork } from "../../../src";
import { finish } from "../../../src/solver/core/work";
import * as scaling from "../../../src/solver/exact/scaling/cost-scaling";
import { emptyPseudoflow } from "../../../src/solver/exact/scaling/pseudoflow";
import { estimateBySinkhorn } from "../../../src/solver/exact/scaling/sinkhorn";
import { Search } from "../../../src/solver/exact/search";
import * as startKind from "../../../src/solver/exact/start-kind";
import type { StartKind } from "../../../src/solver/exact/large-starts";
import { outcome } from "../../../src/solver/model/outcome";
import { compile, optimumWork } from "../../../src/solver/optimum";
import { instanceOf, type FamilyName } from "../../bench/families";
import { problemOf } from "../../bench/instance";
import { highsOptimum, startHighs } from "../../support/highs";
import { networks, totalOf } from "../../support/networks";
import { expectFeasible, holds, problems, sum } from "../../support/problems";

let highs;
beforeAll(async () => (highs = await startHighs()));
afterEach(() => jest.restoreAllMocks());

const large = (family: FamilyName, sources: number, destinations: number): any =>
  problemOf(instanceOf(family, sources, destinations));

/** The next network gets this start, whatever its size. */
function force(kind: StartKind) {
  jest.restoreAllMocks();
  return jest.spyOn(startKind, "chooseStart").mockImplementationOnce(function* () {
    yield 0;
    return kind;
  });
}

function expectSameTotal(ours: number | null, theirs: number | null) {
  if (Number.isFinite(theirs)) expect(ours).toBeCloseTo(theirs!, 5);
  else expect(ours).toBe(theirs);
}

const filled = (capacity) => capacity?.map?.(filled) ?? capacity ?? 1e6;

describe("the starts of large problems agree with HiGHS when they are forced on small ones", () => {
  test.each(["coarseTable", "costScaling"] as const)("%s, on tables", (kind) => {
    holds(problems({ largest: 9 }), 40, ({ problem, goal }) => {
      const chosen = force(kind);
      // A capacity that cannot bind keeps the table from the chain start, which leaves nothing to choose.
      const limited = { ...problem, capacity: filled(problem.capacity) };
      const total = totalOf(() => {
        const plan = solve(limited, { goal });
        expectFeasible(problem, plan);
        return plan;
      });
      expectSameTotal(total, highsOptimum(highs, problem, goal));
      expect(chosen).toHaveBeenCalled();
    });
  });

  test.each(["throughDepots", "costScaling"] as const)("%s, on networks", (kind) => {
    holds(networks(), 40, ({ problem, goal }) => {
      force(kind);
      jest.spyOn(startKind, "suitsSinkhorn").mockReturnValue(goal === "max");
      expectSameTotal(
        totalOf(() => solveNetwork(problem, { goal })),
        highsOptimum(highs, problem, goal),
      );
    });
  });
});

test.each([
  ["products", 50, 50, "quick"],
  ["uniform", 100, 100, "quick"],
  ["lanes", 500, 500, "quick"],
  ["products", 100, 100, "coarseTable"],
  ["zones", 100, 100, "coarseTable"],
  ["uniform", 2500, 4, "coarseTable"],
  ["capacity-1", 100, 100, "costScaling"],
  ["three-tiers", 4, 1000, "throughDepots"],
] as const)("%s at %i x %i gets the start: %s", (family, sources, destinations, kind) => {
  expect(finish(startKind.chooseStart(compile(large(family, sources, destinations)).network))).toBe(kind);
});

describe.each([
  ["products", 100, 100, "min", 1],
  ["products", 1000, 10, "max", 1.3],
  ["products", 10, 1000, "min", 0.7],
  ["tight-capacities", 100, 100, "max", 1],
  ["tight-capacities", 50, 200, "min", 1.2],
] as const)("%s at %i x %i, %s, with %d of the supply", (family, sources, destinations, goal, share) => {
  const problem = large(family, sources, destinations);
  problem.supply = problem.supply.map((amount) => Math.round(amount * share));
  const costOf = (steps) =>
    sum(
      steps.map(
        ({ source, destination, quantity }) => quantity * problem.costs[source * destinations + destination],
      ),
    );

  test("starts within 2% of the optimum, and ends at the optimum that the quick start leads to", () => {
    const { steps, cost } = solve(problem, { goal });
    expect(Math.abs(costOf(steps) / cost - 1)).toBeLessThan(0.02);
    force("quick");
    expect(solve(problem, { goal }).cost).toBe(cost);
  });
});

test("a depot's buffer is not taken for goods that fill many lanes, and no lane is filled twice", () => {
  const { places, lanes } = large("three-tiers", 4, 1000);
  const problem = { places, lanes: lanes.map((lane) => ({ ...lane, capacity: lane.from < 4 ? 5000 : 30 })) };
  expect(finish(startKind.chooseStart(compile(problem).network))).toBe("throughDepots");
  const { cost, quantities } = solveNetwork(problem);
  expect(quantities.filter((quantity, k) => quantity > problem.lanes[k].capacity)).toEqual([]);
  force("quick");
  expect(solveNetwork(problem).cost).toBe(cost);
});

test.each([
  ["lanes", false],
  ["lanes", true],
  ["limited-lanes", true],
] as const)(
  "cost scaling alone comes within 1%% of the optimum of %s, estimated: %s",
  (family, isEstimated) => {
    const problem = large(family, 3000, 3000);
    const { network } = compile(problem);
    const { plan } = finish(scaling.scaleCosts(network, isEstimated));
    expect(sum([...plan.quantity]) / sum(problem.demand)).toBeGreaterThan(0.99);
    expect(Math.abs(outcome(network, plan).cost / solveLanes(problem).cost - 1)).toBeLessThan(0.01);
  },
);

test("Sinkhorn's estimate finds a price that one source adds to all its lanes", () => {
  const problem = large("lanes", 200, 200);
  const potentialWith = (price: number) => {
    const lanes = problem.lanes.map((lane) => ({
      ...lane,
      cost: lane.cost + (lane.source === 7 ? price : 0),
    }));
    const pseudoflow = finish(emptyPseudoflow(compile({ ...problem, lanes }).network));
    finish(estimateBySinkhorn(pseudoflow, 75, 55));
    return pseudoflow.potential[7];
  };
  expect((potentialWith(300) - potentialWith(0)) / 300).toBeCloseTo(1, 1);
});

test.each([
  [99, 4],
  [100, 100],
])("where all costs tie, the first marks of %i x 100 reach %i columns", (sources, columns) => {
  const problem = { ...large("uniform", sources, 100), costs: new Float64Array(100 * sources).fill(7) };
  const search = new Search(compile(problem).network);
  finish(search.mark(new Float64Array(sources + 101), { perLine: 4, byColumn: false, crowding: 0 }));
  expect(new Set(search.arcs.rim.subarray(0, search.arcs.length)).size).toBe(columns);
});

test.each([
  ["is begun again by cost scaling", 1, () => large("lanes", 500, 500).lanes],
  ["goes on, where the lanes form a long chain", 0, chain],
])("a search that uses up its patience %s", (_, scalings, lanes) => {
  const problem = { supply: new Array(500).fill(9), demand: new Array(500).fill(8), lanes: lanes() };
  const { cost } = solveLanes(problem);
  const scaled = jest.spyOn(scaling, "scaleCosts");
  const asked = jest.spyOn(startKind, "suitsCostScaling");
  jest.spyOn(startKind, "patienceWith").mockReturnValue(-1);
  expect(solveLanes(problem).cost).toBe(cost);
  expect(asked).toHaveBeenCalledTimes(1);
  expect(scaled).toHaveBeenCalledTimes(scalings);
});

/** Each source has lanes to its own destination and to the next few. */
function chain() {
  return Array.from({ length: 2000 }, (_, k) => {
    return { source: k >> 2, destination: Math.min(499, (k >> 2) + (k % 4)), cost: (k * 37) % 101 };
  });
}

test("solves that take turns give the plans that they give alone, and pause as they go", () => {
  const cases = [large("zones", 100, 100), large("capacity-1", 100, 100), large("capacity-1", 110, 100)];
  const works = cases.map((problem) => optimumWork(problem));
  const steps = works.map((work) => work.next());
  let pauses = 0;
  for (; steps.some(({ done }) => !done); pauses++) {
    for (const [k, work] of works.entries()) if (!steps[k].done) steps[k] = work.next();
  }
  expect(steps.map(({ value }: any) => value.routes)).toEqual(cases.map((problem) => solve(problem).routes));
  expect(pauses).toBeGreaterThan(10);
});

describe("sums show that a large problem has no plan, before any start", () => {
  test("for a destination whose routes are too narrow", () => {
    const chosen = jest.spyOn(startKind, "chooseStart");
    expect(() => solve(large("no-plan", 100, 100))).toThrow(
      /^D51 needs \d+ but its routes can carry only \d+;/,
    );
    expect(chosen).not.toHaveBeenCalled();
  });

  test("for a source without lanes, unless its supply can be spared", () => {
    const { lanes, supply, demand } = large("lanes", 500, 500);
    const withSource = (needed: number) =>
      solveLanes({ lanes, supply: [...supply, 7], demand: [demand[0] + needed, ...demand.slice(1)] });
    expect(() => withSource(7)).toThrow(/^S501 holds 7 but has no open route;/);
    expect(withSource(0).unusedSupply[500]).toBe(7);
  });
});

test.each([
  ["heavy-ties", 50, 50, Infinity, "1a5d4804"],
  ["heavy-ties", 50, 50, 3, "1ff16e81"],
  ["zones", 5, 500, 30, "f14c9f2e"],
  ["products", 250, 10, 12, "d5380054"],
  ["limited-lanes", 125, 125, Infinity, "b8417b79"],
] as const)(
  "of the tied optima of %s at %i x %i, capacity %d, the one of release 1.0.0 is found",
  (...row) => {
    const [family, sources, destinations, capacity, digest] = row;
    const { lanes, ...table } = large(family, sources, destinations);
    const { routes } = lanes
      ? solveLanes({ ...table, lanes: lanes.map((lane) => ({ ...lane, cost: lane.cost % 3 })) })
      : solve({ ...table, capacity });
    const plan = routes.map(({ source, destination, quantity }) => [source, destination, quantity]).join(";");
    expect(createHash("sha1").update(plan).digest("hex").slice(0, 8)).toBe(digest);
  },
);
