/** Estimates the potentials of a large table from the optimum of a smaller one, whose lines are groups of its own. */
import { largestSize } from "../../core/numbers";
import { inBands, type Work } from "../../core/work";
import { hasSlack, rootOf, toNetwork, type Network } from "../../model/network";
import { groupLines, type LineGroups } from "./groups";
import { TableSide } from "./side";
import { hasStructure } from "./structure";

const LINES_PER_GROUP = 5;

/** Gives the optimal potentials of a network, by node. */
export type Solve = (network: Network) => Work<Float64Array>;

/** The shorter side is grouped only down to the size of the longer one's groups. Kept whole, it needs no pattern. */
export function suitsCoarseTable(network: Network): boolean {
  const { sources, destinations, destinationOf } = network;
  const hubs = Math.min(sources, destinations);
  return destinationOf === null && hubs > 1 && (hubs <= groupCount(network) || hasStructure(network));
}

/**
 * Potentials for the rows of a full table, or for its columns, by node, and 0 for the other lines.
 * Capacities are ignored.
 */
export function* estimatePotentials(network: Network, ofRows: boolean, solve: Solve): Work<Float64Array> {
  const [rowSide, columnSide] = [new TableSide(network, true), new TableSide(network, false)];
  const rows = yield* groupLines(rowSide, groupCount(network));
  const columns = yield* groupLines(columnSide, groupCount(network));
  const coarse = yield* solve(yield* coarseTable(network, rowSide, rows, columns));

  const [side, firstNode, partners, partnerPotentials] = ofRows
    ? [rowSide, 0, columns.lines, coarse.subarray(rows.lines.length)]
    : [columnSide, network.sources, rows.lines, coarse];
  const highest = highestPotential(network, firstNode);
  const potentials = new Float64Array(rootOf(network) + 1);
  yield* inBands(side.amounts.length, partners.length, (from, to) => {
    for (let line = from; line < to; line++)
      potentials[firstNode + line] = Math.min(highest, potentialOf(side, line, partners, partnerPotentials));
  });
  return potentials;
}

/** The highest potential that leaves none of a line's routes to some partners a negative reduced cost. */
function potentialOf(side: TableSide, line: number, partners: number[], potentials: Float64Array): number {
  let least = Infinity;
  for (let k = 0; k < partners.length; k++) {
    const potential = side.cost(line, partners[k]) - potentials[k];
    if (potential < least) least = potential;
  }
  return least;
}

/** A line that can leave goods unshipped, or go without, does so for nothing. */
export function highestPotential(network: Network, node: number): number {
  return network.surplus !== 0 && hasSlack(network, node) ? 0 : Infinity;
}

function groupCount({ sources, destinations }: Network): number {
  return Math.ceil(Math.max(sources, destinations) / LINES_PER_GROUP);
}

function* coarseTable(
  network: Network,
  rowSide: TableSide,
  rows: LineGroups,
  columns: LineGroups,
): Work<Network> {
  const [sources, destinations] = [rows.lines.length, columns.lines.length];
  const costs = new Float64Array(sources * destinations);
  yield* inBands(sources, destinations, (from, to) => {
    for (let row = from; row < to; row++) {
      for (let column = 0; column < destinations; column++)
        costs[row * destinations + column] = rowSide.cost(rows.lines[row], columns.lines[column]);
    }
  });
  const [supply, demand] = [Float64Array.from(rows.amounts), Float64Array.from(columns.amounts)];
  const firstRoute = new Int32Array(sources + 1).map((_, row) => row * destinations);
  return toNetwork(
    { ...network, sources, destinations, supply, demand },
    { costs, largestCost: largestSize(costs), capacity: Infinity, firstRoute, destinationOf: null },
  );
}
