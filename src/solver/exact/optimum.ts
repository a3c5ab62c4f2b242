/** The exact solver with all its starts. The plain plan of a small table does without, so that it loads sooner. */
import type { Work } from "../core/work";
import type { Flows } from "../model/flows";
import type { Network } from "../model/network";
import { firstSearch } from "./first-search";
import { provenOptimum, type Optimum } from "./proven-optimum";

export type { Optimum };

export function findOptimum(network: Network, givenStart?: Flows): Work<Optimum> {
  return provenOptimum(firstSearch, network, givenStart);
}
