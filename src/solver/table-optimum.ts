/** The proven optimum of a table, from a ZnZ start. */
import { chainStart } from "./textbook/methods/znz-chain";
import { toTable, type Table } from "./model/table";
import type { GoalOptions, Problem, Solution } from "./core/types";
import type { Work } from "./core/work";
import { isFeasible } from "./exact/certificate";
import { Flows, tableFlows } from "./model/flows";
import { withMinimums, withoutMinimums } from "./model/minimums";
import { inQuantities, outcome } from "./model/outcome";
import { tableNetwork } from "./model/network";
import { provenOptimum, type Optimum } from "./exact/proven-optimum";
import type { FirstSearch } from "./exact/starts";

/** Up to this many routes the start is the chain that one would make by hand, so that it can be followed. */
const CHAIN_START_CELLS = 2500;

/** What `solveWork` gives for OPTIMAL. It stands apart so that it can be loaded without the hand methods and the large starts. */
export function* optimalSolutionWork(
  firstSearch: FirstSearch,
  problem: Problem,
  options?: GoalOptions | null,
): Work<Solution> {
  const { network, start, flows } = yield* tableOptimum(firstSearch, toTable(problem, options?.goal));
  const steps = inQuantities(network.units, withMinimums(network, new Flows(0)), start);
  return { method: "OPTIMAL", ...outcome(network, flows), steps };
}

export function* tableOptimum(firstSearch: FirstSearch, table: Table): Work<Optimum> {
  const network = withoutMinimums(tableNetwork(table));
  if (table.costs.length > CHAIN_START_CELLS || table.capacity !== Infinity || table.minimum !== 0)
    return yield* provenOptimum(firstSearch, network);
  const chain = tableFlows(yield* chainStart(table), table.destinations);
  return yield* provenOptimum(firstSearch, network, isFeasible(network, chain) ? chain : undefined);
}
