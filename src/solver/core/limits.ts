import { ProblemError } from "./problem-error";

export const MAX_ROUTES = 10_000_000;

/** Below this, the solver's shortcuts do not pay. Up to 2,500 routes, workbooks rely on the optimum found without them. */
export const LARGE_ROUTES = 10_000;

/** Far beyond any real figure, and small enough that no sum or product overflows. */
export const MAX_COST = 1e200;
export const MAX_QUANTITY = 1e100;

/** Refuses a problem by its size alone, so that it can be called before anything is allocated. */
export function checkSize(routes: number): void {
  if (routes <= MAX_ROUTES) return;
  const [found, limit] = [routes, MAX_ROUTES].map((count) => count.toLocaleString("en-US"));
  throw new ProblemError(
    "too-large",
    `The problem has ${found} routes and the limit is ${limit}; split it, or list only the open routes as lanes.`,
  );
}
