/** The proven optimum of any problem: a table, lanes from sources to destinations, or a network. */
import { fillsBuffer, leastTravel, loopIn, refuseEndlessLoop } from "./analysis/loops";
import { hasLanes, isNetwork } from "./core/shapes";
import type { AnyProblem, Goal, GoalOptions, NetworkProblem, Outcome } from "./core/types";
import { asPart, type Work } from "./core/work";
import { failedCheck } from "./exact/certificate";
import { firstSearch } from "./exact/first-search";
import { findOptimum, type Optimum } from "./exact/optimum";
import { laneNetwork } from "./model/lane-network";
import { withoutMinimums } from "./model/minimums";
import { tableNetwork, type Network } from "./model/network";
import { outcome } from "./model/outcome";
import { placeNetwork } from "./model/place-network";
import { checkGoal, toTable } from "./model/table";
import { tableOptimum } from "./table-optimum";

/** A problem that has been checked, and the work of solving it. */
export interface Compiled {
  network: Network;
  solve(): Work<Optimum>;
}

export function compile(problem: AnyProblem, options?: GoalOptions | null): Compiled {
  if (!hasLanes(problem)) {
    const table = toTable(problem, options?.goal);
    return { network: tableNetwork(table), solve: () => tableOptimum(firstSearch, table) };
  }
  const goal = checkGoal(options?.goal);
  if (isNetwork(problem)) {
    const network = placeNetwork(problem, goal);
    return { network, solve: () => networkOptimum(network, problem, goal) };
  }
  const network = laneNetwork(problem, goal);
  return { network, solve: () => findOptimum(withoutMinimums(network)) };
}

export function* optimumWork(problem: AnyProblem, options?: GoalOptions | null): Work<Outcome> {
  const { network, flows } = yield* compile(problem, options).solve();
  return outcome(network, flows);
}

/** An optimum in which no buffer binds is an optimum of the network as it was given, with the same potentials. */
function* networkOptimum(
  compiled: Network,
  problem: NetworkProblem,
  goal: Goal,
  withLoops = false,
): Work<Optimum> {
  const optimum = yield* findOptimum(withoutMinimums(compiled));
  const { network } = optimum;
  if (!loopIn(network, optimum.flows)) return optimum;

  const flows = yield* asPart(leastTravel(optimum), 1, 1);
  refuseEndlessLoop(network, flows);
  if (!fillsBuffer(network, flows)) return yield* asPart(findOptimum(network, flows), 1, 1);
  if (withLoops) throw failedCheck();
  return yield* asPart(networkOptimum(placeNetwork(problem, goal, true), problem, goal, true), 1, 1);
}
