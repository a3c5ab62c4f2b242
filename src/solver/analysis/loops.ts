/** Goods that go round a loop of lanes: to no purpose if the loop is free, and without end if it pays. */
import { sourceName } from "../core/names";
import { ProblemError } from "../core/problem-error";
import type { Work } from "../core/work";
import { findOptimum, type Optimum } from "../exact/optimum";
import { forEachRoute } from "../model/adjacency";
import { boundOn } from "../model/amounts";
import type { Flows } from "../model/flows";
import { hasDepots, rootOf, toNetwork, type Network } from "../model/network";
import { ABSENT, lineAt } from "../model/origin";
import { UNCOUNTABLE } from "../model/place-network";
import { findCycle } from "./cycle";

const MOST_NAMES = 8;

/** The places on some loop that the flows go round, in order; null if there is none. Only lanes that `count` are taken. */
export function loopIn(
  network: Network,
  flows: Flows,
  counts: (route: number, place: number) => boolean = () => true,
): number[] | null {
  if (!hasDepots(network)) return null;
  const { origin, sources } = network;
  const [tails, heads]: number[][] = [[], []];
  flows.forEach((route, source, destination) => {
    const place = lineAt(origin, sources + destination);
    const mayGoOn = origin.lanes?.laneOf[route] !== ABSENT && origin.places?.splits.has(place);
    if (!mayGoOn || !counts(route, place)) return;
    tails.push(lineAt(origin, source));
    heads.push(place);
  });
  return findCycle(origin.amounts.sources, tails, heads);
}

/**
 * Of all the optimal plans, one that puts the fewest units on lanes, so that every loop in it pays. The potentials
 * say which routes must stay empty and which full; on the others a lane costs 1.
 */
export function* leastTravel({ network, potentials }: Optimum): Work<Flows> {
  const dearerThanAnyLoop = rootOf(network) + 1;
  const costs = new Float64Array(network.costs.length).fill(Infinity);
  forEachRoute(network, (route, source, node) => {
    const reducedCost = potentials.reducedCost(network.costs[route], source, node);
    if (reducedCost < 0) costs[route] = -dearerThanAnyLoop;
    if (reducedCost === 0) costs[route] = Number(network.origin.lanes?.laneOf[route] !== ABSENT);
  });
  return (yield* findOptimum(toNetwork(network, { ...network, costs, largestCost: dearerThanAnyLoop })))
    .flows;
}

/** `flows` must come from `leastTravel`. */
export function refuseEndlessLoop(network: Network, flows: Flows): void {
  const { origin, capacity } = network;
  const isEndless = (route: number, place: number): boolean =>
    boundOn(capacity, route) >= UNCOUNTABLE && origin.places!.capacity[place] >= UNCOUNTABLE;
  const loop = loopIn(network, flows, isEndless);
  if (!loop) return;
  const names = loop.slice(0, MOST_NAMES).map((place) => sourceName(origin.amounts, place));
  const way = [...names, ...(loop.length > MOST_NAMES ? ["…"] : []), names[0]].join(" to ");
  const gain = origin.goal === "max" ? "makes a profit" : "costs less than nothing";
  throw new ProblemError(
    "invalid",
    `The loop ${way} ${gain} on every round, so the total has no limit; correct its figures, or give one of its lanes a capacity.`,
  );
}

/** Whether some place would take more but for its buffer. Only a loop that pays can bring that much. */
export function fillsBuffer({ origin, units }: Network, flows: Flows): boolean {
  const inUse = new Set(flows.route.subarray(0, flows.length));
  const { splits, capacity } = origin.places!;
  return [...splits].some(
    ([place, { route, buffer }]) => !inUse.has(route) && buffer < Math.round(capacity[place] * units.scale),
  );
}
