/** Takes a search from the start that suits the network to an optimum of the rounded costs. */
import { asPart, type Work } from "../core/work";
import type { Flows } from "../model/flows";
import type { Network } from "../model/network";
import type { Solve } from "./coarse/coarse-table";
import { Search } from "./search";
import { chooseStart, patienceWith, suitsCostScaling } from "./start-kind";
import { listPlan, STARTS, type StartKind } from "./starts";

export interface Searched {
  search: Search;
  start: Flows;
}

/** A search that takes too much work is dropped for one from cost scaling, whose work varies less. */
export function* firstSearch(network: Network, solve: Solve): Work<Searched> {
  const kind = yield* chooseStart(network);
  const search = new Search(network);
  const attempt = searchFrom(kind, search, solve);
  if (kind === "costScaling") return yield* attempt;

  let share = 0;
  for (const patience = patienceWith(network); search.effort <= patience; yield share) {
    const step = attempt.next();
    if (step.done) return step.value;
    share = step.value;
  }
  if (!(yield* asPart(suitsCostScaling(network), share, share))) return yield* attempt;
  return yield* asPart(searchFrom("costScaling", new Search(network), solve), share, 1);
}

export function* searchFromPlan(network: Network, start: Flows): Work<Searched> {
  const search = new Search(network);
  search.beginWith(listPlan(search, start));
  yield* search.improve();
  return { search, start };
}

function* searchFrom(kind: StartKind, search: Search, solve: Solve): Work<Searched> {
  const start = yield* asPart(STARTS[kind](search, solve), 0, 0.4);
  yield* asPart(search.improve(), 0.4, 1);
  return { search, start };
}
