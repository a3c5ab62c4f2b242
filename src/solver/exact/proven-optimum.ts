/** Takes a network to a proven optimum, or to the reason why it has no plan. */
import { asPart, type Work } from "../core/work";
import { failedCheck, isFeasible, largestSaving, leftAfter } from "./certificate";
import type { ExactPotentials } from "./exact-potentials";
import { sum } from "../model/amounts";
import type { Flows } from "../model/flows";
import { toNetwork, type Network } from "../model/network";
import { noPlanError } from "./no-plan";
import type { SpanningTree } from "./search";
import { searchFromPlan, type FirstSearch } from "./starts";

export interface Optimum {
  /** The network that was solved: the given one, less any rounding in its quantities that could not be shipped. */
  network: Network;
  start: Flows;
  flows: Flows;
  potentials: ExactPotentials;
  basis: SpanningTree;
}

/**
 * The optimum of a network, from `givenStart` if there is one: a feasible plan in which the routes below their
 * capacity form no loop. A start that is optimal already is kept.
 *
 * The simplex works on rounded costs, so its result is checked against the true ones, and refined until that check
 * passes. Throws an "infeasible" ProblemError if there is no plan.
 */
export function* provenOptimum(
  firstSearch: FirstSearch,
  network: Network,
  givenStart?: Flows,
): Work<Optimum> {
  const searching = givenStart ? searchFromPlan(network, givenStart) : firstSearch(network);
  const { search, start } = yield* asPart(searching, 0, 0.95);

  let flows = search.flows();
  const left = leftAfter(network, flows);
  const shortfall = sum(
    network.surplus < 0 ? left.subarray(0, network.sources) : left.subarray(network.sources),
  );
  if (shortfall > network.units.tolerance) throw yield* noPlanError(network, flows, left);
  if (shortfall > 0) return yield* provenOptimum(firstSearch, without(network, left, shortfall));

  for (;;) {
    if (!isFeasible(network, flows)) throw failedCheck();
    const potentials = search.exactPotentials();
    const saving = yield* asPart(largestSaving(network, flows, potentials), 0.95, 0.95);
    if (saving === 0) return { network, start, flows, potentials, basis: search.basis() };
    yield* asPart(search.refine(potentials, saving), 0.95, 0.95);
    if ((yield* asPart(search.improve(), 0.95, 0.95)) === 0) throw failedCheck();
    flows = search.flows();
  }
}

/** Takes from the scarce side's quantities what was left unshipped, which is only their rounding. */
function without(network: Network, left: Float64Array, shortfall: number): Network {
  const { sources, supply, demand, surplus } = network;
  const scarceSide =
    surplus >= 0
      ? { demand: demand.map((amount, k) => amount - left[sources + k]), surplus: surplus + shortfall }
      : { supply: supply.map((amount, k) => amount - left[k]), surplus: surplus - shortfall };
  return toNetwork({ ...network, ...scarceSide }, network);
}
