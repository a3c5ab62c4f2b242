/** The library's public surface. Programs depend on all of it: add to it, but never rename or remove. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as znz from "../src";

const problem = {
  costs: [
    [4, 6],
    [5, 3],
  ],
  supply: [10, 12],
  demand: [8, 12],
};
const fields = (value) => Object.keys(value).sort().join(" ");

test("the exports are the recorded ones", () => {
  expect(fields(znz)).toBe(
    "METHODS ProblemError check compare explain marks prices reduce sensitivity solve solveLanes",
  );
  expect(fields(znz.METHODS[0])).toBe("aliases name summary title");
  expect(znz.METHODS.map(({ name }) => name).join(" ")).toBe(
    "OPTIMAL ZNZ ZNZ-CHAIN NWCM LCM VAM EDM RAM TOCM-SUM ACM",
  );
});

test("a plan has the recorded fields", () => {
  const plan = znz.solve(problem);
  expect(fields(plan)).toBe("allocation cost goal method routes steps unmetDemand unusedSupply");
  expect(fields(plan.steps[0])).toBe("destination quantity source");
  expect(fields(plan.routes[0])).toBe("cost destination quantity source unitCost");
  const lanes = [{ source: 0, destination: 0, cost: 1 }];
  expect(fields(znz.solveLanes({ lanes, supply: [1], demand: [1] }))).toBe(
    "cost goal quantities routes unmetDemand unusedSupply",
  );
});

test("comparisons and explanations have the recorded fields", () => {
  expect(fields(znz.compare(problem)[0])).toBe("cost deviation method note optimal pivots");
  const explanation = znz.explain(
    {
      ...problem,
      costs: [
        [9, 1],
        [1, 9],
      ],
    },
    { method: "NWCM", pivots: true },
  );
  expect(fields(explanation)).toBe(
    "caveat conclusion cost demand destinationNames dummy goal method sourceNames steps supply",
  );
  expect(fields(explanation.steps[0])).toBe("cost destination from kind quantity source to why");
  expect(fields(explanation.steps.at(-1))).toBe(
    "cost destination from kind leaving loop quantity saving source to why",
  );
});

test("what-if answers have the recorded fields", () => {
  const report = znz.sensitivity(problem);
  expect(fields(znz.prices(problem))).toBe("degenerate destinations otherOptima sources");
  expect(fields(report)).toBe("degenerate destinations otherOptima routes sources");
  expect(fields(report.sources[0])).toBe("amount left price used");
  expect(fields(report.routes[0])).toBe(
    "allowableDecrease allowableIncrease destination quantity reducedCost source unitCost",
  );
  const result = znz.check(
    [
      [9, 0],
      [0, 12],
    ],
    problem,
  );
  expect(fields(result)).toBe("cost feasible noPlan optimum saving violations");
  expect(fields(result.violations[0])).toBe("destination kind message");
});

test("the examples in the manual give what their comments say", () => {
  const page = readFileSync(join(__dirname, "../docs/library.md"), "utf8");
  const code = [...page.matchAll(/```js\n(.*?)```/gs)]
    .map(([, block]) => block)
    .join("")
    .replace(/import (\{.*\}) from "znz"/g, "const $1 = znz")
    .replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toEqual($2);");
  expect.assertions(6);
  new Function("znz", "expect", code)(znz, expect);
});
