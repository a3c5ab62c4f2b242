/** The proven optimum of a table, from a ZnZ start. */
import { chainStart } from "./textbook/methods/znz-chain";
import { toTable, type Table } from "./model/table";
import type { GoalOptions, Problem, Shipment, Solution } from "./core/types";
import type { Work } from "./core/work";
import { isFeasible } from "./exact/certificate";
import { Flows, shipmentsOf, tableFlows } from "./model/flows";
import { withMinimums, withoutMinimums } from "./model/minimums";
import { inQuantities, outcome } from "./model/outcome";
import { tableNetwork } from "./model/network";
import { findOptimum, type Optimum } from "./exact/optimum";

/** Up to this many routes the start is the chain that one would make by hand, so that it can be followed. */
const CHAIN_START_CELLS = 2500;

/** What `solveWork` gives for OPTIMAL. It stands apart so that it can be loaded without the hand methods. */
export function* optimalSolutionWork(problem: Problem, options?: GoalOptions | null): Work<Solution> {
  const { network, start, flows } = yield* tableOptimum(toTable(problem, options?.goal));
  const steps = inQuantities(network.units, withMinimums(network, new Flows(0)), start);
  return { method: "OPTIMAL", ...outcome(network, flows), steps };
}

export function* tableOptimum(table: Table): Work<Optimum> {
  const network = withoutMinimums(tableNetwork(table));
  if (table.costs.length > CHAIN_START_CELLS || table.capacity !== Infinity || table.minimum !== 0)
    return yield* findOptimum(network);
  const chain = tableFlows(yield* chainStart(table), table.destinations);
  return yield* findOptimum(network, isFeasible(network, chain) ? chain : undefined);
}

/** For a table without minimums, in whole units. The start may be incomplete where closed routes stop it. */
export function* optimalPlan(table: Table): Work<{ start: Shipment[]; shipments: Shipment[] }> {
  const { start, flows } = yield* tableOptimum(table);
  return { start: shipmentsOf(start), shipments: shipmentsOf(flows) };
}
