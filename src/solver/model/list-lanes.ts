/** Checks the lanes of a problem, and lists them as routes. */
import { checkSize, MAX_COST, MAX_QUANTITY } from "../core/limits";
import { isBetween } from "../core/numbers";
import { ProblemError } from "../core/problem-error";
import type { Goal, Lane, NetworkLane } from "../core/types";
import { describe } from "./amounts";
import { minimumRemedy } from "./bounds";
import { RouteList } from "./route-list";
import { signed } from "./table";

/** The field that holds one end of a lane, and how many sources, destinations or places it can name. */
type End<Given> = readonly [field: keyof Given & string, count: number];

const NO_NEGATIVE = "a number of 0 or more, or none";

/** The list has room for `spare` routes more. */
export function listLanes<Given extends Lane | NetworkLane>(
  lanes: readonly Given[],
  goal: Goal,
  [[startField, starts], [endField, ends]]: [End<Given>, End<Given>],
  spare = 0,
): RouteList {
  if (!Array.isArray(lanes)) throw new ProblemError("invalid", "There are no lanes; give a list of them.");
  checkSize(lanes.length);
  const list = new RouteList(lanes.length + spare);
  const fault = (field: string, remedy: string): ProblemError => {
    const value = describe(lanes[list.length]?.[field]);
    return new ProblemError(
      "invalid",
      `The ${field} of lane ${list.length + 1} is ${value}; give ${remedy}.`,
    );
  };

  for (let index = 0; index < lanes.length; index++) {
    const lane = (lanes[index] ?? {}) as Lane & NetworkLane;
    // By name, since a computed key makes this loop several times slower.
    const from = startField === "from" ? lane.from : lane.source;
    const to = endField === "to" ? lane.to : lane.destination;
    const cost = lane.cost === null ? Infinity : lane.cost;
    const capacity = lane.capacity ?? Infinity;
    const minimum = lane.minimum ?? 0;
    if (!isIndex(from, starts)) throw fault(startField, `a whole number from 0 to ${starts - 1}`);
    if (!isIndex(to, ends)) throw fault(endField, `a whole number from 0 to ${ends - 1}`);
    if (cost !== Infinity && !isBetween(cost, -MAX_COST, MAX_COST))
      throw fault("cost", `a number up to ${MAX_COST} in size, or close the lane`);
    if (!isBetween(capacity, 0, Infinity)) throw fault("capacity", NO_NEGATIVE);
    if (!isBetween(minimum, 0, MAX_QUANTITY)) throw fault("minimum", NO_NEGATIVE);
    const remedy = minimumRemedy(minimum, cost, capacity);
    if (remedy) throw fault("minimum", remedy);
    list.add(from, to, cost === Infinity ? cost : signed(goal, cost), capacity, minimum);
  }
  return list;
}

const isIndex = (value: number, count: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < count;
