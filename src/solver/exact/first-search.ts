/** Takes a search from the start that suits the network to an optimum of the rounded costs. */
import { asPart, type Work } from "../core/work";
import { isLarge, type Network } from "../model/network";
import { STARTS, type StartKind } from "./large-starts";
import { shortLineError } from "./no-plan";
import { provenOptimum } from "./proven-optimum";
import { Search } from "./search";
import { findShortLine } from "./short-line";
import { chooseStart, patienceWith, suitsCostScaling } from "./start-kind";
import { searchFrom, type Searched } from "./starts";

/** A search that takes too much work is dropped for one from cost scaling, whose work varies less. */
export function* firstSearch(network: Network): Work<Searched> {
  yield* asPart(refuseShortLine(network), 0, 0);
  const kind = yield* chooseStart(network);
  const search = new Search(network);
  const attempt = searchBy(kind, search);
  if (kind === "costScaling") return yield* attempt;

  let share = 0;
  for (const patience = patienceWith(network); search.effort <= patience; yield share) {
    const step = attempt.next();
    if (step.done) return step.value;
    share = step.value;
  }
  if (!(yield* asPart(suitsCostScaling(network), share, share))) return yield* attempt;
  return yield* asPart(searchBy("costScaling", new Search(network)), share, 1);
}

function searchBy(kind: StartKind, search: Search): Work<Searched> {
  return searchFrom(STARTS[kind](search, optimalPotentials), search);
}

function* optimalPotentials(network: Network): Work<Float64Array> {
  return (yield* provenOptimum(firstSearch, network)).potentials.upperBounds();
}

/** Only where solving would be slow to find the same: on a large network with capacities or lanes. */
function* refuseShortLine(network: Network): Work<void> {
  const { capacity, destinationOf } = network;
  if (!isLarge(network) || (capacity === Infinity && destinationOf === null)) return;
  const node = yield* findShortLine(network);
  if (node !== null) throw shortLineError(network, node);
}
