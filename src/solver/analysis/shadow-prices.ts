/** The potentials as prices: of each supply, each demand, and each depot's capacity. */
import { difference } from "../core/figures";
import type { ByLine, LinePrice } from "../core/types";
import { fromUnits } from "../core/units";
import type { Optimum } from "../exact/optimum";
import { byLine } from "../model/by-line";
import { withMinimums } from "../model/minimums";
import { hasDepots, rootOf } from "../model/network";
import { ABSENT, type AmountKind } from "../model/origin";
import { leftovers, usage } from "../model/outcome";
import { signed } from "../model/table";

export function shadowPrices(optimum: Optimum): ByLine<LinePrice> {
  const { network, flows, potentials } = optimum;
  const { origin, units, costs } = network;
  const { goal, amounts, places } = origin;
  const used = usage(network, withMinimums(network, flows));
  const left = { supply: leftovers(amounts, "supply", used), demand: leftovers(amounts, "demand", used) };
  const priceAt = nodePrices(optimum);

  const ofLine = (side: AmountKind, line: number, node: number): LinePrice => ({
    amount: amounts.given[side][line],
    used: fromUnits(units, used[side][line]),
    left: left[side][line],
    price: signed(goal, priceAt(node)),
  });
  const ofDepot = (place: number): LinePrice => {
    const [amount, arrivals] = [places!.capacity[place], fromUnits(units, used.arrivals[place])];
    const split = places!.splits.get(place);
    // A larger capacity is a larger buffer, and lets the route within the place go one unit below empty.
    const saving = split ? potentials.tidyReducedCost(costs[split.route], split.sender, split.receiver) : 0;
    return {
      amount,
      used: arrivals,
      left: Math.max(0, difference(amount, arrivals)),
      price: signed(goal, -saving),
    };
  };
  return byLine(origin, ofLine, ofDepot);
}

/** Potentials can all shift together. They are fixed so that a unit left over is worth 0, as in Solver's report. */
function nodePrices({ network, potentials }: Optimum): (node: number) => number {
  const { sources, origin } = network;
  const { amounts, places } = origin;
  // The root's potential is 0, so a node's is what a free arc to the root would save.
  const potential = (node: number): number => 0 - potentials.tidyReducedCost(0, node, rootOf(network));
  if (!hasDepots(network)) return potential;

  const { dummy, supplyNode } = places!;
  const highest = (most: number, node: number): number =>
    node === ABSENT ? most : Math.max(most, potential(node));
  // With equal totals, the source that is least needed would be the one to keep a unit.
  const level =
    dummy === ABSENT
      ? supplyNode.reduce(highest, -Infinity)
      : dummy < sources
        ? potential(dummy)
        : -potential(dummy);
  const shift = Number.isFinite(level) ? level : 0;
  return (node) => {
    const price = difference(potential(node), node < sources ? shift : -shift);
    // Where more is of no use, the side that has slack leaves it over.
    return node < sources === amounts.surplus >= 0 ? Math.min(0, price) : price;
  };
}
