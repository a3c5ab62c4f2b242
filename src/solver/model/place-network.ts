/**
 * Compiles a network, in which any place may pass goods on, to sources and destinations.
 *
 * Such a place is split in two (see `Split`). A source with slack could then lose goods that it received, and a
 * destination with slack could let its place ship goods that never came. So a dummy line balances the totals first,
 * and only real supply or demand is joined to it.
 */
import type { Goal, NetworkProblem } from "../core/types";
import { toUnits } from "../core/units";
import { countAmounts, sum, type Amounts, type Bound } from "./amounts";
import { listLanes } from "./list-lanes";
import { toNetwork, type Network } from "./network";
import { ABSENT } from "./origin";
import { numberPlaces, placeNodes, type Numbering } from "./place-nodes";
import { listPlaces, type PlaceList } from "./places";
import type { RouteList } from "./route-list";

/** A capacity from here on cannot be counted in whole units, so it does not limit a loop that pays. */
export const UNCOUNTABLE = 1e15;

/** One between its halves, one to its own demand, and one to or from the dummy. */
const ADDED_PER_PLACE = 3;

/** The buffers are larger than any flow without loops; `withLoops`, than any flow that capacities limit. */
export function placeNetwork(problem: NetworkProblem, goal: Goal, withLoops = false): Network {
  const places = listPlaces(problem?.places);
  const { names, supply, demand } = places;
  const list = listLanes(
    problem.lanes,
    goal,
    [
      ["from", names.length],
      ["to", names.length],
    ],
    ADDED_PER_PLACE * names.length,
  );
  const numbering = numberPlaces(places, list);
  const { sender, receiver, consumer, splitPlaces } = numbering;

  const buffer = splitPlaces.length > 0 ? 2 * largestFlow(places, list, withLoops) || 1 : 0;
  const lines = { supply, demand, sourceNames: names, destinationNames: names };
  const amounts = countAmounts(lines, [list.capacity, list.minimum, places.capacity], buffer);
  const buffers = splitPlaces.map((place) =>
    toUnits(amounts.units, Math.min(buffer, places.capacity[place])),
  );
  const excess = splitPlaces.length > 0 ? amounts.surplus : 0;
  const nodes = nodeAmounts(amounts, numbering, buffers, excess);
  const { sources } = nodes;

  const laneCount = list.length;
  for (let lane = 0; lane < laneCount; lane++) {
    const place = list.to[lane];
    list.from[lane] = sender[list.from[lane]];
    list.to[lane] = receiver[place] === ABSENT ? consumer[place] : receiver[place];
  }
  addRoutes(list, places, amounts, numbering, excess);
  const { minimum, lanes, addedRoutes, ...routes } = list.sortBySource(sources, laneCount);
  const origin = { goal, amounts, minimum, lanes, places: placeNodes(numbering, places, nodes, addedRoutes) };
  return toNetwork(nodes, { ...routes, origin });
}

/** What can arrive at one place: all that is shipped, what minimums force, and what the minimums then displace. */
function largestFlow({ supply, demand, capacity }: PlaceList, lanes: RouteList, withLoops: boolean): number {
  const countable = (bound: Bound, below: number): number =>
    typeof bound === "number" ? 0 : sum(bound.filter((limit) => limit < below));
  const round = withLoops ? countable(capacity, UNCOUNTABLE) + countable(lanes.capacity, UNCOUNTABLE) : 0;
  return Math.min(sum(supply), sum(demand)) + 2 * countable(lanes.minimum, Infinity) + round;
}

/** The dummy comes last on its side, and takes or brings the `excess`. A side without nodes gets an idle one. */
function nodeAmounts(amounts: Amounts, numbering: Numbering, buffers: number[], excess: number): Amounts {
  const { sender, receiver, consumer, splitPlaces } = numbering;
  const supply = new Float64Array(Math.max(1, numbering.sources + Number(excess < 0)));
  const demand = new Float64Array(Math.max(1, numbering.destinations + Number(excess > 0)));
  for (let place = 0; place < sender.length; place++) {
    if (sender[place] !== ABSENT) supply[sender[place]] = amounts.supply[place];
    if (consumer[place] !== ABSENT) demand[consumer[place]] = amounts.demand[place];
  }
  splitPlaces.forEach((place, k) => {
    supply[sender[place]] += buffers[k];
    demand[receiver[place]] = buffers[k];
  });
  if (excess < 0) supply[numbering.sources] = -excess;
  if (excess > 0) demand[numbering.destinations] = excess;
  const surplus = amounts.surplus - excess;
  return { ...amounts, sources: supply.length, destinations: demand.length, supply, demand, surplus };
}

/** The route within each split place comes first, in the order of `splitPlaces`. */
function addRoutes(
  list: RouteList,
  places: PlaceList,
  amounts: Amounts,
  numbering: Numbering,
  excess: number,
): void {
  const { sender, receiver, consumer, splitPlaces } = numbering;
  // Each unit that arrives displaces one on this route, so a credit here is a charge on arrivals.
  for (const place of splitPlaces) list.add(sender[place], receiver[place], 0 - places.cost[place]);
  for (let place = 0; place < sender.length; place++) {
    const held = amounts.supply[place];
    if (sender[place] !== ABSENT && consumer[place] !== ABSENT) list.add(sender[place], consumer[place], 0);
    // A place may leave its own supply unused, but not what it received.
    const mostUnused = receiver[place] === ABSENT ? Infinity : held / amounts.units.scale;
    if (excess > 0 && held > 0) list.add(sender[place], numbering.destinations, 0, mostUnused);
    if (excess < 0 && amounts.demand[place] > 0) list.add(numbering.sources, consumer[place], 0);
  }
}
