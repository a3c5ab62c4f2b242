/** Tells a plan from costs by its figures. */
import { SOLVER_PRECISION } from "../../../solver/analysis/tolerance";
import type { Place } from "../../grid/area";
import { otherAxis, type Axis } from "../../grid/cells";
import { cellsIn, numberIn } from "../../grid/survey";
import { surveyOf } from "../../solver-model/algebra/book";
import { isClose } from "../../solver-model/algebra/linear";
import type { FoundList } from "./lists";
import type { TableLayout } from "./table";
import { isEmpty } from "./twins";

/**
 * A block of zeros, or one whose sums are the supply or the demand. Costs can add up to one list by chance, so a table
 * that stands alone must keep within the other list too.
 */
export function isPlan({ book, costs, twins, pairs: [pair] }: TableLayout, place = costs): boolean {
  const survey = surveyOf(book, place.sheet);
  if (isEmpty(survey, place)) return true;
  const cells = cellsIn(survey, place);
  const sumOf = (axis: Axis, k: number): number =>
    (axis === "row" ? (cells[k] ?? []) : cells.map((row) => row[k])).reduce(
      (sum: number, cell) => sum + numberIn(cell),
      0,
    );
  const meets = (sum: number, amount: unknown): boolean => isClose(sum, numberIn(amount), SOLVER_PRECISION);
  const fits = ({ cells: amounts }: FoundList, axis: Axis): boolean =>
    amounts.length > 1 && amounts.every((amount, k) => meets(sumOf(axis, k), amount));
  const keepsWithin = ({ cells: amounts }: FoundList, axis: Axis): boolean =>
    amounts.every((amount, k) => {
      const sum = sumOf(axis, k);
      return sum <= numberIn(amount) || meets(sum, amount);
    });
  if (!pair) return false;
  const sides = [
    [pair.supply, pair.sourceAxis],
    [pair.demand, otherAxis(pair.sourceAxis)],
  ] as const;
  return (
    sides.some(([list, axis]) => fits(list, axis)) &&
    (twins.length > 0 || sides.every(([list, axis]) => keepsWithin(list, axis)))
  );
}

/** The user's own plan for a table, if it ships anything. */
export function ownPlan(table: TableLayout): Place | undefined {
  const unnamed = table.twins.filter(
    ({ place, isAligned, holds }) => isAligned && !holds && isPlan(table, place),
  );
  return [...table.plans, ...unnamed.map(({ place }) => place)].find(
    (place) => !isEmpty(surveyOf(table.book, place.sheet), place),
  );
}
