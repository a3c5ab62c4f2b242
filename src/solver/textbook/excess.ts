/** Compares two plans by the costs as they were given. */
import { total } from "../figures";
import { givenCost, type Entry, type Tableau } from "./tableau";

const NOISE = 2 ** -49;

/**
 * How much dearer the open routes of `plan` are than `other`'s, times the units in a quantity of 1; 0 if they tie on paper.
 * Quantities are netted by cost first, so that a big M which both plans pay cannot hide a difference.
 */
export function excess(tableau: Tableau, plan: readonly Entry[], other: readonly Entry[]): number {
  const netByCost = new Map<number, number>();
  const add = ({ row, column, quantity }: Entry, sign: number): void => {
    const cost = givenCost(tableau, row, column);
    if (cost !== Infinity) netByCost.set(cost, (netByCost.get(cost) ?? 0) + sign * quantity);
  };
  for (const entry of plan) add(entry, 1);
  for (const entry of other) add(entry, -1);

  const { dust } = tableau.table.units;
  const terms: number[] = [];
  let doubt = 0;
  for (const [cost, net] of netByCost) {
    if (Math.abs(net) <= dust) continue;
    const term = cost * net;
    terms.push(term);
    const exact = Number.isInteger(cost) && Number.isSafeInteger(term);
    doubt += Math.abs(cost) * dust + (exact ? 0 : Math.abs(term) * NOISE);
  }
  const sum = total(terms);
  return Math.abs(sum) > doubt ? sum : 0;
}
