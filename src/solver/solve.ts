/** Solves a problem by any of the methods. */
import { firstSearch } from "./exact/first-search";
import { optimalPlan } from "./optimal-plan";
import { optimalSolutionWork } from "./table-optimum";
import { findMethod, type Method } from "./textbook/methods";
import { tableFlows } from "./model/flows";
import { inQuantities, tableOutcome } from "./model/outcome";
import { ProblemError } from "./core/problem-error";
import { toTable, type Table } from "./model/table";
import { Pass, type Heuristic } from "./textbook/tableau/pass";
import { toShipments, toTableau } from "./textbook/tableau/tableau";
import { Words } from "./textbook/tableau/words";
import type { Problem, Shipment, Solution, SolveOptions } from "./core/types";
import { asPart, type Work } from "./core/work";

export function* solveWork(problem: Problem, options?: SolveOptions | null): Work<Solution> {
  const method = findMethod(options?.method);
  if (!method.heuristic) return yield* optimalSolutionWork(firstSearch, problem, options);
  const table = toTable(problem, options?.goal);
  const shipments = yield* byHeuristic(table, method, method.heuristic);
  return {
    method: method.name,
    ...tableOutcome(table, shipments),
    steps: inQuantities(table.units, tableFlows(shipments, table.destinations)),
  };
}

function* byHeuristic(table: Table, method: Method, heuristic: Heuristic): Work<Shipment[]> {
  refuseCapacity(table, `${method.name} cannot keep to capacities; use OPTIMAL, or leave the capacity out.`);
  const pass = new Pass(yield* toTableau(table));
  yield* heuristic(pass);
  yield* requirePlan(method, pass);
  return toShipments(pass.tableau, pass.allocations);
}

/** For what is done by hand. `message` speaks of capacities, and is reworded for a table that has only minimums. */
export function refuseCapacity(table: Table, message: string): void {
  if (table.capacity !== Infinity) throw new ProblemError("invalid", message);
  if (table.minimum !== 0)
    throw new ProblemError(
      "invalid",
      message.replace("capacities", "minimums").replace("capacity", "minimum"),
    );
}

/** Throws if closed routes stopped the pass: with the exact solver's diagnosis where no method could succeed. */
export function* requirePlan(method: Method, pass: Pass): Work<void> {
  if (pass.complete) return;
  yield* asPart(optimalPlan(pass.tableau.table), 1, 1);
  throw new ProblemError("infeasible", deadEnd(method, pass));
}

export function deadEnd(method: Method, pass: Pass): string {
  const row = new Words(pass).line(pass.rows, pass.rows.left.findIndex(Boolean));
  return `${method.name} runs into closed routes before it has finished ${row}; use OPTIMAL, which finds a way round them.`;
}
