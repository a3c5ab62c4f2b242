/** Today's plan against a choice of sites, in the rows of ZNZ.CHECK, which knows of no fixed costs. */
import { SOLVER_PRECISION } from "../../../solver/analysis/tolerance";
import { total } from "../../../solver/core/figures";
import { signed } from "../../../solver/model/table";
import { cellCount } from "../../grid/area";
import { quoted } from "../../grid/reference";
import type { TableModel } from "../../model/model";
import { ownFixedCost } from "../../model/own-plan";
import type { Spill } from "../../results/spill";
import { dress, widthOf } from "../columns";
import { draft, put, type Draft } from "../compose";
import { at, call, type Insertion } from "../insertion";
import { LISTS, TITLES } from "../sections";
import { SITES, totalsFormula } from "../verdict";
import type { ReportList } from "./selection";

/** The rows of ZNZ.CHECK, counted from 1. */
export const CHECK = { feasible: 2, cost: 3, saving: 5, firstFault: 6 };

const ITEMS = ["Item", "Feasible", "Cost", "Sites chosen", "Saving", "Breaks"];

/** ZNZ.CHECK takes no unlimited supply. */
const LARGE_SUPPLY = "1E+12";

/** Undefined for a live report if no formula can line the plan up with the sites. */
export function siteSaving(request: Insertion<TableModel>, sites: ReportList): Draft | undefined {
  const formula = typeof sites === "string" && savingFormula(request, sites);
  if (formula === undefined) return undefined;
  const { columns } = LISTS.check;
  const block = draft(
    TITLES.check,
    columns.map((column) => widthOf(request, column)),
  );
  put(block, { row: 0, column: 0 }, formula ? { formula } : { cells: savingCells(request, sites as Spill) });
  dress(block, request, columns, 0, 0);
  return block;
}

function savingCells({ model, goal, spills }: Insertion<TableModel>, sites: Spill): Spill {
  const { fixed = [] } = model.problem;
  const [plan, check] = [model.plan as Float64Array, spills?.check as Spill];
  const [isFeasible, shipping, fault = ""] = [CHECK.feasible, CHECK.cost, CHECK.firstFault].map(
    (row) => check[row - 1]?.[1],
  );
  const best = sites[fixed.length + 1][SITES.total - 1] as number;
  const cost = total([Number(shipping), signed(goal, ownFixedCost(model, plan))]);
  const results = [
    "Result",
    isFeasible,
    isFeasible ? cost : "",
    best,
    isFeasible ? signed(goal, total([cost, -best])) : "",
    fault,
  ];
  return ITEMS.map((item, k) => [item, results[k]]);
}

function savingFormula(request: Insertion<TableModel>, sites: string): string | undefined {
  const { problem } = request.model;
  const status = openToday(request);
  const unlimited = problem.supply.filter((supply) => supply === Infinity).length;
  if (!status || (unlimited > 0 && unlimited < problem.supply.length)) return undefined;

  const check = call(request, "check", "table", unlimited > 0 ? { supply: LARGE_SUPPLY } : {});
  // With every site held as it is today, ZNZ.SITES adds up their fixed costs.
  const fixed = totalsFormula(call(request, "sites", "sites", { most: undefined, status }), SITES.fixed);
  const [sign, saving] = request.goal === "max" ? ["-", "best-cost"] : ["+", "cost-best"];
  const item = (row: number): string => `INDEX(checked,${row},2)`;
  const ifFeasible = (figure: string): string => `IF(${item(CHECK.feasible)},${figure},"")`;
  const results = [
    '"Result"',
    item(CHECK.feasible),
    ifFeasible("cost"),
    "best",
    ifFeasible(saving),
    `IFERROR(${item(CHECK.firstFault)},"")`,
  ];
  const known = `checked,${check},best,${totalsFormula(sites, SITES.total)},cost,${item(CHECK.cost)}${sign}${fixed}`;
  return `LET(${known},IF({1,0},{${ITEMS.map(quoted).join(";")}},CHOOSE(SEQUENCE(${ITEMS.length}),${results})))`;
}

/** A column of 1 and 0. Only ranges without names are sure to keep the order of the sites. */
function openToday(request: Insertion<TableModel>): string | undefined {
  const { places, layout, open } = request.model;
  const { plan, open: switches } = places;
  if (plan?.rows !== layout.rows.length || plan.columns !== layout.columns.length) return undefined;
  const used = `ISNUMBER(${at(request, plan)})*(${at(request, plan)}>${SOLVER_PRECISION})`;
  const bySite = layout.transposed ? `TRANSPOSE(${used})` : used;
  const ships = `MMULT(${bySite},SEQUENCE(COLUMNS(${bySite}),1,1,0))`;
  if (!switches || !open) return `1*(${ships}>0)`;
  if (cellCount(switches) !== open.length) return undefined;
  const column = switches.rows > 1 ? at(request, switches) : `TRANSPOSE(${at(request, switches)})`;
  return `1*(${ships}+(${column}>0.5)>0)`;
}
