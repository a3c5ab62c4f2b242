/** The lists by a table beside its supply and demand: a cost of making, fixed costs, and what may be such. */
import { total } from "../../../solver/core/figures";
import { otherAxis, type Axis } from "../../grid/cells";
import { reference } from "../../grid/reference";
import { isFigure, lineIn, numberIn } from "../../grid/survey";
import { meaningOf } from "../../read/headings";
import { isClose } from "../../solver-model/algebra/linear";
import { labelKey } from "../layout/block";
import { isBeside, type FoundList } from "../layout/lists";
import { areSameFigures, isDeclared, type Pair } from "../layout/pairs";
import type { TableLayout } from "../layout/table";
import type { Extras } from "./extras";

/** "priced": an objective says what each unit costs. "other": the figures are profits or distances, to which a cost does not add. */
export type Figures = "priced" | "costs" | "other";

export function addFurtherLists(
  extras: Extras,
  table: TableLayout,
  pair: Pair,
  axis: Axis,
  figures: Figures,
): void {
  const isSource = axis === pair.sourceAxis;
  const own = isSource ? pair.supply : pair.demand;
  const lists = table.lists[axis].filter(
    (list) => list !== own && isNear(table, list, own) && !isSummary(table, axis, list),
  );

  for (const [k, list] of lists.entries()) {
    const { holds, heading, isInOrder } = list;
    const isRepeat = lists.slice(0, k).some((other) => other.holds === holds && areSameFigures(other, list));
    const isUnknown = list.tie === "block" && !isDeclared(list) && !meaningOf(heading);
    const isPerUnit = holds === "cost" || holds === "profit" || isUnknown;
    if (isRepeat || (isPerUnit ? figures === "priced" : holds !== "fixed" && holds !== "minimum")) continue;

    const where = reference(list.place) + (heading ? ` (${heading})` : "");
    const role = holds === "fixed" ? "fixed" : isSource ? "source_costs" : "destination_costs";
    const isFree = !extras.places[role];
    if (isSource && isFree && (holds === "fixed" || (holds === "cost" && figures === "costs"))) {
      extras.places[role] = isInOrder ? list.place : (list.withNames ?? list.place);
      extras.needsNames ||= !isInOrder;
    } else if (isPerUnit && holds !== "profit" && isFree && isInOrder) {
      const offer = {
        label: `Add ${reference(list.place)} to the table's figures`,
        places: { [role]: list.place },
      };
      extras.doubts.push({ text: `${where} may be a further cost for each unit.`, offer });
    } else extras.leftOut.push(where);
  }

  const others = [...table.body.labels[otherAxis(axis)].values()].map(labelKey);
  if (own.uncosted && !others.includes(labelKey(own.uncosted)))
    extras.doubts.push({
      text: `${own.uncosted} has a ${isSource ? "supply" : "demand"}, but no costs in ${reference(table.costs)}.`,
    });
  for (const k of new Set(
    [0, own.cells.length - 1].filter((end) => !own.cells[end] && own.cells[end] !== 0),
  )) {
    const name = table.body.labels[axis].get(table.body.lines[axis][k]) || "A line of the costs";
    extras.doubts.push({
      text: `${name} has no ${isSource ? "supply" : "demand"}, and may hold something else than costs.`,
    });
  }
}

function isNear(
  { costs, plans }: TableLayout,
  { tie, place, isForeign }: FoundList,
  own: FoundList,
): boolean {
  if (tie === "names") return [costs, own.place].some(({ sheet }) => sheet.id === place.sheet.id);
  return (
    tie === "block" ||
    (tie === "level" && !isForeign && [costs, ...plans].some((table) => isBeside(table, place)))
  );
}

const SUMMARIES: ((figures: number[]) => number)[] = [
  total,
  (figures) => total(figures) / figures.length,
  (figures) => Math.min(...figures),
  (figures) => Math.max(...figures),
];

/** The sum, the mean, the least or the most of each line of the costs. The first lines are enough to tell. */
function isSummary({ survey, body }: TableLayout, axis: Axis, { cells }: FoundList): boolean {
  const lines = body.lines[axis]
    .slice(0, 20)
    .map((line) => lineIn(survey, axis, line, body.lines[otherAxis(axis)]).filter(isFigure).map(numberIn));
  return SUMMARIES.some((summary) => lines.every((line, k) => isClose(summary(line), numberIn(cells[k]))));
}
