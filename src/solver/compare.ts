/** Every method on one problem, side by side. */
import { optimalPlan } from "./optimal-plan";
import { METHODS, type Method } from "./textbook/methods";
import { tableOutcome } from "./model/outcome";
import { deadEnd, refuseCapacity } from "./solve";
import { toTable } from "./model/table";
import { Basis } from "./textbook/modi/basis";
import { deviation } from "./textbook/deviation";
import { excess } from "./textbook/tableau/ledger";
import { pivotsToOptimum, type PricingBudget } from "./textbook/modi/modi";
import { Pass } from "./textbook/tableau/pass";
import {
  toAllocations,
  toShipments,
  toTableau,
  type Allocation,
  type Tableau,
} from "./textbook/tableau/tableau";
import { zeroCells } from "./textbook/tableau/zero-cells";
import type { GoalOptions, Problem } from "./core/types";
import { asPart, type Work } from "./core/work";

export interface Comparison {
  method: string;
  /** The total cost, or profit. Null, as are the deviation and the pivots, when the method finds no plan. */
  cost: number | null;
  /** From the optimum, as a fraction that is never negative. */
  deviation: number | null;
  optimal: boolean;
  /** The textbook pivots from this method's plan to the optimal cost. Null also when they were not counted. */
  pivots: number | null;
  /** One sentence on why a figure is null. */
  note: string | null;
}

/**
 * The cells that all the counts together may price. On a long table few counts would end within the full
 * budget either, and on a large one hardly any, so less is spent on finding that out.
 */
const PRICING_STEPS = { usual: 1_500_000_000, long: 500_000_000, large: 150_000_000 };
const LONG_LINES = 5_000;
const LARGE_CELLS = 400_000;

const NOT_COUNTED =
  "The pivots were not counted, as the table is too large or its costs span too many digits.";

interface Optimum {
  allocations: Allocation[];
  cost: number;
}

interface Start {
  row: Comparison;
  /** Its plan, if that is short of the optimum. */
  plan?: Allocation[];
}

export function* compareWork(problem: Problem, options?: GoalOptions | null): Work<Comparison[]> {
  const table = toTable(problem, options?.goal);
  refuseCapacity(
    table,
    "Methods cannot be compared under capacities, which only OPTIMAL takes; leave them out.",
  );
  const { shipments } = yield* asPart(optimalPlan(table), 0, 0);
  const tableau = yield* toTableau(table);
  const optimum = {
    allocations: toAllocations(tableau, shipments),
    cost: tableOutcome(table, shipments).cost,
  };
  const starts: Start[] = [];
  for (const [k, method] of METHODS.entries()) {
    starts.push(
      yield* asPart(
        startBy(method, tableau, optimum),
        (0.4 * k) / METHODS.length,
        (0.4 * (k + 1)) / METHODS.length,
      ),
    );
  }
  yield* asPart(countPivots(starts, tableau, optimum), 0.4, 1);
  return starts.map(({ row }) => row);
}

function* startBy(method: Method, tableau: Tableau, optimum: Optimum): Work<Start> {
  const best = {
    method: method.name,
    cost: optimum.cost,
    deviation: 0,
    optimal: true,
    pivots: 0,
    note: null,
  };
  if (!method.heuristic) return { row: best };

  const pass = new Pass(tableau);
  yield* method.heuristic(pass);
  const short = { ...best, optimal: false, pivots: null };
  if (!pass.complete) return { row: { ...short, cost: null, deviation: null, note: deadEnd(method, pass) } };
  const plan = pass.allocations;
  const { cost } = tableOutcome(tableau.table, toShipments(tableau, plan));
  if (excess(tableau, plan, optimum.allocations) <= 0) return { row: { ...best, cost } };
  return { row: { ...short, cost, deviation: deviation(cost, optimum.cost), note: NOT_COUNTED }, plan };
}

/** Fills in the rows' pivots. The best plans go first, since they tend to need the fewest. */
function* countPivots(starts: readonly Start[], tableau: Tableau, optimum: Optimum): Work<void> {
  const { costs, supply, demand } = tableau;
  const isLong = supply.length + demand.length > LONG_LINES;
  const budget: PricingBudget = {
    steps: PRICING_STEPS[costs.length > LARGE_CELLS ? "large" : isLong ? "long" : "usual"],
  };
  const bestFirst = [...starts].sort((a, b) => (a.row.deviation ?? 0) - (b.row.deviation ?? 0));
  for (const [k, { row, plan }] of bestFirst.entries()) {
    if (!plan || budget.steps <= 0) continue;
    const [from, to] = [k / starts.length, (k + 1) / starts.length];
    const basis = new Basis(tableau, [...plan, ...(yield* asPart(zeroCells(tableau, plan), from, from))]);
    row.pivots = yield* asPart(pivotsToOptimum(tableau, basis, optimum.allocations, { budget }), from, to);
    if (row.pivots !== null) row.note = null;
  }
}
