/** Finds the problem that a selected cell belongs to. */
import type { Area, Spot } from "./area";
import type { Options } from "./choice";
import { findLanes } from "./find-lanes";
import { findTable } from "./find-table";
import { islandAround, islands, type Survey } from "./survey";

export interface Found extends Pick<Options, "shape"> {
  areas: { costs: Area; supply?: Area; demand?: Area };
}

/** From a cell that touches nothing, it is the first problem on the sheet. */
export function findProblem(survey: Survey, cell: Spot): Found | undefined {
  const own = islandAround(survey, cell);
  for (const island of own ? [own] : islands(survey)) {
    const found = problemIn(survey, island, own ? cell : island);
    if (found) return found;
  }
  return undefined;
}

function problemIn(survey: Survey, island: Area, start: Spot): Found | undefined {
  const lanes = findLanes(survey, island);
  if (lanes) return { shape: "lanes", areas: lanes };

  let table = findTable(survey, island);
  if (!table?.certain) {
    // An empty line may part the lists, or the title, from the costs.
    const wider = findTable(survey, islandAround(survey, start, 1) ?? island);
    if (!table || wider?.certain) table = wider;
  }
  return (
    table && { shape: "table", areas: { costs: table.costs, supply: table.supply, demand: table.demand } }
  );
}
