/** HiGHS as an independent judge, for tests and the benchmark. */
import loadHighs from "highs";

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

export const startHighs = (): Promise<Highs> => loadHighs();

const sum = (list) => Array.from<number>(list).reduce((a, b) => a + b, 0);

/** The open routes of a table, as lanes. */
export function lanesOf({ costs, capacity }: any) {
  const limit = (i, j) => (typeof capacity === "number" ? capacity : (capacity?.[i][j] ?? null));
  return costs.flatMap((row, source) =>
    row.flatMap((cost, destination) =>
      cost === null ? [] : [{ source, destination, cost, capacity: limit(source, destination) }],
    ),
  );
}

/** The linear program in CPLEX's LP format. `x` is a variable fixed at 0, so that no row is empty. */
export function linearProgram({ lanes, supply, demand }: any, goal = "min"): string {
  const open = lanes.filter(({ cost }) => cost !== null);
  const leaving = supply.map(() => ["x"]);
  const arriving = demand.map(() => ["x"]);
  open.forEach(({ source, destination }, k) => {
    leaving[source].push(`x${k}`);
    arriving[destination].push(`x${k}`);
  });
  const supplyIsAmple = sum(supply) >= sum(demand) - 1e-9;
  return [
    goal === "max" ? "Maximize" : "Minimize",
    ` total: 0 x ${open.map(({ cost }, k) => `${cost < 0 ? "-" : "+"} ${Math.abs(cost)} x${k}`).join(" ")}`,
    "Subject To",
    ...leaving.map((terms, i) => ` s${i}: ${terms.join(" + ")} ${supplyIsAmple ? "<=" : "="} ${supply[i]}`),
    ...arriving.map((terms, j) => ` d${j}: ${terms.join(" + ")} ${supplyIsAmple ? "=" : "<="} ${demand[j]}`),
    "Bounds",
    " x = 0",
    ...open.flatMap(({ capacity }, k) => (capacity == null ? [] : [` 0 <= x${k} <= ${capacity}`])),
    "End",
  ].join("\n");
}

/** The optimum of a linear program, or null if it is infeasible. */
export function optimumOf(highs: Highs, program: string): number | null {
  const { Status, ObjectiveValue } = highs.solve(program);
  if (Status === "Optimal") return ObjectiveValue;
  if (Status === "Infeasible") return null;
  throw new Error(`HiGHS ended with the status "${Status}".`);
}

export function highsOptimum(highs: Highs, problem: any, goal = "min"): number | null {
  return optimumOf(highs, linearProgram({ ...problem, lanes: problem.lanes ?? lanesOf(problem) }, goal));
}
