/** Reads a formula's arguments, asking the host only what the cells leave open. */
import { AmbiguousNumber, type Role } from "../sheet/cell-error";
import { extent, valueOf, type Argument } from "../sheet/cells";
import type { Separators } from "../sheet/number-text";
import { checkRangeSize } from "../sheet/read-table";
import { findMethod } from "../solver/methods";
import { checkGoal } from "../solver/table";
import type { Goal } from "../solver/types";
import type { Work } from "../solver/work";
import { inSlices } from "../worker/slices";
import type { Host } from "./host";

type Ranges = Partial<Record<Role, Argument>>;

export interface Options {
  method?: unknown;
  goal?: unknown;
}

/** Here an empty cell and a 0 mean opposite things. Elsewhere the difference only tells which lines to skip. */
const EMPTY_IS_NOT_ZERO: readonly Role[] = ["costs", "capacity", "lanes"];

export function isRange(name: string): name is Role {
  return name !== "method" && name !== "goal";
}

export async function read<Given extends Ranges, Result>(
  given: Given,
  host: Host,
  reader: (given: Given, separators?: Separators) => Work<Result>,
): Promise<Result> {
  if (given.costs) checkRangeSize(extent(given.costs.cells, "row"), extent(given.costs.cells, "column"));
  const exact = { ...given };
  const roles = Object.keys(given).filter(isRange);
  await Promise.all(roles.map(async (role) => (exact[role] &&= await withBlanks(role, exact[role], host))));
  try {
    return await inSlices(reader(exact), host);
  } catch (error) {
    if (!(error instanceof AmbiguousNumber)) throw error;
    return inSlices(reader(exact, await host.separators().catch(() => undefined)), host);
  }
}

function withBlanks(role: Role, argument: Argument, host: Host): Promise<Argument> {
  const answer = host.withBlanks(role, argument);
  return EMPTY_IS_NOT_ZERO.includes(role) ? answer : answer.catch(() => argument);
}

/** In their own spelling, so that formulas that spell them differently still share a result. */
export function readOptions(given: Options): { method: string; goal: Goal } {
  return { method: findMethod(wordIn(given.method)).name, goal: checkGoal(wordIn(given.goal)) };
}

/** A reference to an empty cell may arrive as 0. */
function wordIn(cell: unknown): string | null {
  const word = String(valueOf(cell) ?? 0);
  return word === "0" ? null : word;
}
