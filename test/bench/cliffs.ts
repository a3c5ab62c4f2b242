/** The inputs that are hardest for their size, each as the first solve of a fresh process. */
import assert from "node:assert";
import type { FormulaName } from "../../src/sheet/arguments/signatures";
import { ZNZ } from "./contenders";
import { instanceOf } from "./families";
import { bundleFormulas, startFormulas } from "./formula-bundle";
import { inFreshProcess, measure } from "./fresh-process";
import type { Instance } from "./instance";
import { caseName, table } from "./report";
import type { Case, Selection } from "./selection";

const CASES: Case[] = [
  ["tight-capacities", 1000, 1000],
  ["no-plan", 1000, 1000],
  ["products", 100_000, 10],
  ["products", 10, 100_000],
  ["lanes", 50_000, 50_000],
  ["limited-lanes", 50_000, 50_000],
  ["uniform", 1_000_000, 1],
];

/** The two that take longest to read from cells, as a formula call. */
const CALLS: [FormulaName, Case][] = [
  ["LANES", ["lanes", 50_000, 50_000]],
  ["SOLVE", ["uniform", 1_000_000, 1]],
];

export function cliffs({ wants }: Selection): void {
  const row = table("The hardest inputs", ["Problem", "Seconds", "MB"]);
  bundleFormulas();
  for (const [formula, problem] of [...CASES.map((problem) => [null, problem] as const), ...CALLS]) {
    if (!wants(problem[0])) continue;
    const { seconds, bytes } = inFreshProcess(__filename, { formula, problem });
    row(`${caseName(...problem)}${formula ? `, by ${formula}` : ""}`, seconds, bytes / 1e6);
  }
}

/** A table must have one column. */
function rangesOf({ costs, lanes, supply, demand }: Instance): Record<string, unknown[][]> {
  if (!lanes)
    return {
      costs: Array.from(costs!, (cost) => [cost]),
      supply: supply.map((amount) => [amount]),
      demand: [demand],
    };
  return {
    lanes: [
      ["From", "To", "Cost"],
      ...lanes.map((lane) => [`S${lane.source}`, `D${lane.destination}`, lane.cost]),
    ],
    supply: supply.map((amount, k) => [`S${k}`, amount]),
    demand: demand.map((amount, k) => [`D${k}`, amount]),
  };
}

if (require.main === module) {
  measure(({ formula, problem }: { formula: FormulaName | null; problem: Case }) => {
    if (formula) {
      const [formulas, ranges] = [startFormulas(), rangesOf(instanceOf(...problem))];
      return () => formulas.call(formula, ranges).finally(formulas.stop);
    }
    const { run } = ZNZ.prepare(instanceOf(...problem));
    return problem[0] === "no-plan" ? () => assert.throws(run, { code: "infeasible" }) : run;
  });
}
