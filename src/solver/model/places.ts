/** Checks the places of a network. */
import { MAX_COST, MAX_QUANTITY } from "../core/limits";
import { isBetween } from "../core/numbers";
import { ProblemError } from "../core/problem-error";
import type { NetworkPlace } from "../core/types";
import { describe } from "./amounts";

/** Each field's lowest and highest value, and what stands for none. */
const FIELDS = {
  supply: [0, MAX_QUANTITY, 0],
  demand: [0, MAX_QUANTITY, 0],
  capacity: [0, Infinity, Infinity],
  cost: [-MAX_COST, MAX_COST, 0],
} as const;

export type PlaceList = Record<keyof typeof FIELDS, Float64Array> & {
  names: string[];
  isSource: boolean[];
  isDestination: boolean[];
};

export function listPlaces(places: readonly NetworkPlace[]): PlaceList {
  if (!Array.isArray(places) || places.length === 0)
    throw new ProblemError("invalid", "There are no places; give a list with at least one.");
  const names = Array.from(places, (place: NetworkPlace, k) => {
    if (typeof place === "object" && place !== null) return String(place.name ?? "") || `P${k + 1}`;
    throw new ProblemError(
      "invalid",
      `Place ${k + 1} is ${describe(place)}; give an object, such as {} for a depot.`,
    );
  });
  const figures = (field: keyof typeof FIELDS): Float64Array => {
    const [lowest, highest, none] = FIELDS[field];
    const values = new Float64Array(places.length);
    for (let k = 0; k < values.length; k++) {
      const value = places[k][field] ?? none;
      if (!isBetween(value, lowest, highest)) {
        const range = highest === Infinity ? "of 0 or more" : `from ${lowest} to ${highest}`;
        throw new ProblemError(
          "invalid",
          `The ${field} of ${names[k]} is ${describe(value)}; give a number ${range}, or none.`,
        );
      }
      values[k] = value;
    }
    return values;
  };
  return {
    names,
    supply: figures("supply"),
    demand: figures("demand"),
    capacity: figures("capacity"),
    cost: figures("cost"),
    isSource: places.map(({ supply, demand }) => hasAmount(supply, demand)),
    isDestination: places.map(({ supply, demand }) => hasAmount(demand, supply)),
  };
}

/** A supply of 0 makes a source too, unless the place is given a demand; likewise a demand of 0. */
const hasAmount = (own?: number | null, other?: number | null): boolean =>
  own != null && (own > 0 || other == null);
