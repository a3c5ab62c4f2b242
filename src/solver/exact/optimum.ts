/** Takes a network to a proven optimum, or to the reason why it has no plan. */
import { asPart, type Work } from "../work";
import { failedCheck, isFeasible, largestSaving, leftAfter } from "./certificate";
import type { ExactPrices } from "./exact-prices";
import { isAmple, toNetwork, type Flow, type Network } from "./network";
import { noPlanError } from "./no-plan";
import { Search, type Basis } from "./search";

export interface Optimum {
  /** The network that was solved: the given one, less any dust that could not be shipped. */
  network: Network;
  start: readonly Flow[];
  flows: Flow[];
  prices: ExactPrices;
  basis: Basis;
}

export function* findOptimum(network: Network, givenStart?: readonly Flow[]): Work<Optimum> {
  const search = new Search(network);
  if (givenStart) search.beginWith(givenStart);
  const start = givenStart ?? (yield* asPart(search.begin(), 0, 0.4));
  yield* asPart(search.improve(), 0.4, 0.95);

  let flows = search.flows();
  const left = leftAfter(network, flows);
  const shortfall = left.reduce((sum, amount, node) => (isAmple(network, node) ? sum : sum + amount), 0);
  if (shortfall > network.units.dust) throw yield* noPlanError(network, flows, left);
  if (shortfall > 0) return yield* findOptimum(without(network, left, shortfall));

  for (;;) {
    if (!isFeasible(network, flows)) throw failedCheck();
    const prices = search.exactPrices();
    const saving = yield* asPart(largestSaving(network, flows, prices), 0.95, 0.95);
    if (saving === 0) return { network, start, flows, prices, basis: search.basis() };
    yield* asPart(search.refine(prices, saving), 0.95, 0.95);
    if ((yield* asPart(search.improve(), 0.95, 0.95)) === 0) throw failedCheck();
    flows = search.flows();
  }
}

/** Lets the scarce side off what is only the rounding of its quantities. */
function without(network: Network, left: Float64Array, shortfall: number): Network {
  const { sources, supply, demand, surplus } = network;
  const scarceSide =
    surplus >= 0
      ? { demand: demand.map((amount, k) => amount - left[sources + k]), surplus: surplus + shortfall }
      : { supply: supply.map((amount, k) => amount - left[k]), surplus: surplus - shortfall };
  return toNetwork({ ...network, ...scarceSide }, network);
}
