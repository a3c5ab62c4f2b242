import type { ReactElement } from "react";
import { ownFixedCost } from "../../sheet/model/own-plan";
import { counted, difference, total } from "../../solver/core/figures";
import type { PlanCheck } from "../../solver/core/types";
import { signed } from "../../solver/model/table";
import { number } from "../parts/format";
import { Note } from "../parts/layout";
import type { Answer } from "../state/use-answer";
import { useCheck } from "../state/use-check";

/** The plan on the sheet beside the optimum, in a line. */
export function OwnPlan({ answer }: { answer: Answer }): ReactElement | null {
  const { plan } = answer.model;
  const { state, value: check } = useCheck(answer.model);
  const shipsAnything = plan instanceof Float64Array && plan.some((quantity) => quantity !== 0);
  return state === "done" && check && shipsAnything ? (
    <Note role="status">{verdictOf(check, answer, plan)}</Note>
  ) : null;
}

function verdictOf(check: PlanCheck, answer: Answer, plan: Float64Array): string {
  const { model, outcome, optimum, sites } = answer;
  const fixed = model.shape === "table" ? ownFixedCost(model, plan) : 0;
  const cost = check.cost === null ? null : total([check.cost, signed(outcome.goal, fixed)]);
  const itsTotal = cost === null ? "" : `${outcome.goal === "max" ? "earns" : "costs"} ${number(cost)}`;
  if (!check.feasible || cost === null)
    return `Your sheet's plan ${itsTotal && `${itsTotal} but `}breaks ${counted(check.violations.length, "rule")}.`;
  const best = sites && !sites.proven ? "the best found" : "the optimum";
  const isBest = sites ? difference(cost, optimum) === 0 : check.saving === 0;
  return `Your sheet's plan ${itsTotal}${isBest ? `: ${best}` : `; ${best} is ${number(optimum)}`}.`;
}
