/**
 * The formulas, as Excel sees them. The build generates their metadata from these declarations, and its
 * generator knows only literal types. A function must return a matrix to be told its arguments' addresses.
 */
import { call } from "./call";
import * as formulas from "./formulas";

/**
 * Finds the plan that ships supply to demand at the least cost, in the shape of the costs.
 * @customfunction SOLVE
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param method OPTIMAL (the default), or a hand method such as ZNZ or VAM.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function solve(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  method?: string,
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.solve, { costs, supply, demand, method, goal, capacity }, invocation);
}

/**
 * Gives the total cost, or profit, of the plan.
 * @customfunction COST
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param method OPTIMAL (the default), or a hand method such as ZNZ or VAM.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function cost(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  method?: string,
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.cost, { costs, supply, demand, method, goal, capacity }, invocation);
}

/**
 * Lists the routes that the plan uses, then any unused supply or unmet demand.
 * @customfunction ROUTES
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param method OPTIMAL (the default), or a hand method such as ZNZ or VAM.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function routes(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  method?: string,
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.routes, { costs, supply, demand, method, goal, capacity }, invocation);
}

/**
 * Compares every method with the optimum: its cost, its deviation and the pivots still to go.
 * @customfunction COMPARE
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @requiresParameterAddresses
 */
export function compare(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.compare, { costs, supply, demand, goal }, invocation);
}

/**
 * Lists the steps of a method, each with its reason.
 * @customfunction STEPS
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param method OPTIMAL (the default), or a hand method such as ZNZ or VAM.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @requiresParameterAddresses
 */
export function steps(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  method?: string,
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.steps, { costs, supply, demand, method, goal }, invocation);
}

/**
 * Subtracts each row's least cost from that row.
 * @customfunction REDUCE
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @requiresParameterAddresses
 */
export function reduce(
  costs: unknown[][],
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.reduce, { costs, goal }, invocation);
}

/**
 * Marks the least cost of each row "zero", and the next least "next".
 * @customfunction MARKS
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @requiresParameterAddresses
 */
export function marks(
  costs: unknown[][],
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.marks, { costs, goal }, invocation);
}

/**
 * Lists the shadow price of each source and destination.
 * @customfunction PRICES
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function prices(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.prices, { costs, supply, demand, goal, capacity }, invocation);
}

/**
 * Lists the reduced cost of each open route, and how far its cost can move before the plan changes.
 * @customfunction SENSITIVITY
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function sensitivity(
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.sensitivity, { costs, supply, demand, goal, capacity }, invocation);
}

/**
 * Checks your own plan: whether it is feasible, what it costs, and what the optimum would save.
 * @customfunction CHECK
 * @param plan The quantity on each route, in the shape of the costs.
 * @param costs The unit cost of each route, with or without names. An empty cell closes the route.
 * @param supply What each source holds, as a row or a column.
 * @param demand What each destination needs, as a row or a column.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @param capacity The most that each route can carry: a table like the costs, or one number for all.
 * @requiresParameterAddresses
 */
export function check(
  plan: unknown[][],
  costs: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.check, { plan, costs, supply, demand, goal, capacity }, invocation);
}

/**
 * Finds the quantity for each lane in a list, at the least total cost.
 * @customfunction LANES
 * @param lanes A list with the columns From, To, Cost and, if you like, Capacity.
 * @param supply A list of the sources: Name, Quantity.
 * @param demand A list of the destinations: Name, Quantity.
 * @param goal "min" for the least cost (the default), or "max" for the greatest profit.
 * @requiresParameterAddresses
 */
export function lanes(
  lanes: unknown[][],
  supply: unknown[][],
  demand: unknown[][],
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(formulas.lanes, { lanes, supply, demand, goal }, invocation);
}
