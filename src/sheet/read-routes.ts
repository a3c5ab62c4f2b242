/** Reads a figure for every route: the costs, and the tables that lie alongside them. */
import { inBands, type Work } from "../solver/work";
import { ENDLESS_MARKS, isClosedMark, valueOf } from "./cells";
import { BOUNDS, readNumber, type Figure, type Input } from "./input";
import type { Spot } from "./layout/area";
import type { Layout } from "./table-layout";

export type RouteFigure = Exclude<Figure, "supply" | "demand">;

/** What an empty cell stands for: a closed route, no limit, nothing shipped. */
const NONE = { cost: Infinity, capacity: Infinity, quantity: 0 };

/** Text takes far longer to read than the numbers that bands are sized for. */
const TEXT_WEIGHT = 8;

/**
 * A mark counts as an empty cell, except where it makes no sense on an open route: X or a dash as a capacity,
 * which could mean closed or no limit, and M or ∞ as a quantity.
 */
export function readFigure(input: Input, spot: Spot, noun: RouteFigure, isOpen = true): number {
  const none = NONE[noun];
  const value = valueOf(input.cells[spot.row][spot.column]);
  if (isClosedMark(value)) {
    const isEndless = ENDLESS_MARKS.includes(String(value).toLowerCase());
    if (noun === "cost" || !isOpen || isEndless === (noun === "capacity")) return none;
  }
  return readNumber(input, spot, noun) ?? none;
}

/** Row-major by source, whichever way the sources run on the sheet. */
export function* readRoutes(
  input: Input,
  { rows, columns, transposed }: Pick<Layout, "rows" | "columns" | "transposed">,
  noun: RouteFigure,
  costs?: Float64Array,
): Work<Float64Array> {
  const figures = new Float64Array(rows.length * columns.length);
  const [rowStep, columnStep] = transposed ? [1, rows.length] : [columns.length, 1];
  const [lowest, highest] = BOUNDS[noun];
  const none = NONE[noun];

  const readRow = (row: number, firstRoute: number): void => {
    const line = input.cells[row];
    for (let k = 0, route = firstRoute; k < columns.length; k++, route += columnStep) {
      const cell = line[columns[k]];
      if (typeof cell === "number" && cell >= lowest && cell <= highest) figures[route] = cell;
      else if (cell === null || cell === "") figures[route] = none;
      else figures[route] = readFigure(input, { row, column: columns[k] }, noun, costs?.[route] !== Infinity);
    }
  };
  yield* inBands(rows.length, columns.length * TEXT_WEIGHT, (from, to) => {
    for (let k = from; k < to; k++) readRow(rows[k], k * rowStep);
  });
  return figures;
}
