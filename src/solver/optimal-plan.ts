/** The optimum that the hand methods are measured against. */
import type { Shipment } from "./core/types";
import type { Work } from "./core/work";
import { firstSearch } from "./exact/first-search";
import { shipmentsOf } from "./model/flows";
import type { Table } from "./model/table";
import { tableOptimum } from "./table-optimum";

/** For a table without minimums, in whole units. The start may be incomplete where closed routes stop it. */
export function* optimalPlan(table: Table): Work<{ start: Shipment[]; shipments: Shipment[] }> {
  const { start, flows } = yield* tableOptimum(firstSearch, table);
  return { start: shipmentsOf(start), shipments: shipmentsOf(flows) };
}
