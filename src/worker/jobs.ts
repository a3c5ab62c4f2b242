/** Everything that the solver can be asked, as plain data. Beyond the plain plan of a small table, code is fetched on first use. */
import { LARGE_ROUTES } from "../solver/core/limits";
import { routeCount } from "../solver/core/shapes";
import type { Work } from "../solver/core/work";
import { quickSearch } from "../solver/exact/starts";
import { optimalSolutionWork } from "../solver/table-optimum";

const SOLVERS = {
  solve: async () => (await import("../solver/solve")).solveWork,
  explain: async () => (await import("../solver/explain")).explainWork,
  compare: async () => (await import("../solver/compare")).compareWork,
  prices: async () => (await import("../solver/sensitivity")).pricesWork,
  sensitivity: async () => (await import("../solver/sensitivity")).sensitivityWork,
  margins: async () => (await import("../solver/margins")).marginsWork,
  check: async () => (await import("../solver/check")).checkWork,
  optimum: async () => (await import("../solver/optimum")).optimumWork,
  siteCounts: async () => (await import("../solver/choose-sites")).siteCountsWork,
  sites: async () => (await import("../solver/choose-sites")).sitesWork,
};

export type JobKind = keyof typeof SOLVERS;

type Solver<Kind extends JobKind> = Awaited<ReturnType<(typeof SOLVERS)[Kind]>>;

/** A solver takes a problem and its options, after the plan if it checks one. */
type Inputs<Given extends unknown[]> = 3 extends Given["length"]
  ? { plan: Given[0]; problem: Given[1]; options?: Given[2] }
  : { problem: Given[0]; options?: Given[1] };

export type Job<Kinds extends JobKind = JobKind> = {
  [Kind in Kinds]: { kind: Kind } & Inputs<Parameters<Solver<Kind>>>;
}[Kinds];

export type ResultOf<Kind extends JobKind> =
  ReturnType<Solver<Kind>> extends Work<infer Result> ? Result : never;

export async function workOf(job: Job): Promise<Work<object>> {
  if (job.kind === "solve" && job.options?.method === "OPTIMAL") {
    const isLarge = routeCount(job.problem) >= LARGE_ROUTES;
    const search = isLarge ? (await import("../solver/exact/first-search")).firstSearch : quickSearch;
    return optimalSolutionWork(search, job.problem, job.options);
  }
  const solver = (await SOLVERS[job.kind]()) as (...inputs: unknown[]) => Work<object>;
  return "plan" in job ? solver(job.plan, job.problem, job.options) : solver(job.problem, job.options);
}
